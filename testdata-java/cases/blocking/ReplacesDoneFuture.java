// The future that was done is replaced before the wait.
// expect: ui-blocking
package blocking.replacesdonefuture;

import android.app.Activity;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class ReplacesDoneFuture extends Activity {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private Future<String> page = pool.submit(() -> "first");

  @Override protected void onResume() { if (page.isDone()) reload(); }

  private void reload() {
    page = pool.submit(() -> "next");
    try {
      page.get(); // !
    } catch (Exception e) {
      return;
    }
  }
}
