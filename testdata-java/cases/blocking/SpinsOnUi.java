// No call blocks, but the loop does.
// expect: ui-blocking
package blocking.spinsonui;

import android.app.Activity;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class SpinsOnUi extends Activity {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  @Override
  protected void onResume() {
    Future<?> loading = pool.submit(() -> {});
    while (!loading.isDone()) {} // !
  }
}
