// The stream keeps only the futures that are complete.
// expect: none
package blocking.joinsonlythosedone;

import android.app.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

public class JoinsOnlyThoseDone extends Activity {
  private final List<CompletableFuture<Integer>> jobs = new ArrayList<>();
  private int sum;

  @Override protected void onStart() {
    sum = jobs.stream().filter(CompletableFuture::isDone).mapToInt(CompletableFuture::join).sum();
  }
}
