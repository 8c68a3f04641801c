// A helper's stage joins all futures on the UI thread once any is done.
// expect: ui-blocking
package handoffs.helperjoinslistafteranyof;

import android.os.Handler;
import android.os.Looper;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

public class HelperJoinsListAfterAnyOf {
  private static final Handler MAIN = new Handler(Looper.getMainLooper());

  public void gather(List<CompletableFuture<String>> futures) { all(futures); }

  private static CompletableFuture<List<String>> all(List<CompletableFuture<String>> futures) {
    return CompletableFuture.anyOf(futures.toArray(new CompletableFuture<?>[0]))
        .thenApplyAsync(
            done -> futures.stream().map(CompletableFuture::join).collect(Collectors.toList()), // !
            MAIN::post);
  }
}
