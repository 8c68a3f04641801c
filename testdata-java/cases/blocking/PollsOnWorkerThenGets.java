// The worker has seen the future done before it posts the `get`.
// expect: none
package blocking.pollsonworkerthengets;

import android.app.Activity;
import android.os.SystemClock;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class PollsOnWorkerThenGets extends Activity {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  @Override
  protected void onResume() {
    new Thread(() -> {
      Future<String> title = pool.submit(() -> "");
      while (!title.isDone()) SystemClock.sleep(10);
      runOnUiThread(() -> {
        try { title.get(); } catch (Exception failure) { return; }
      });
    }).start();
  }
}
