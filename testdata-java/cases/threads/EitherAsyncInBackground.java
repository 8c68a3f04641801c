// An `Async` stage runs in a pool, so its branch for the UI thread is never taken.
// expect: none
package threads.eitherasyncinbackground;

import java.io.File;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;

public class EitherAsyncInBackground {
  public void race(CompletableFuture<String> first, CompletableFuture<String> second, File file) {
    first.runAfterEitherAsync(second, () -> {
      if (SwingUtilities.isEventDispatchThread()) file.delete();
    });
  }
}
