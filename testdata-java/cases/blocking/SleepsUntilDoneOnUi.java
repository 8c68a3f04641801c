// The loop and its sleep are one stall.
// expect: ui-blocking
package blocking.sleepsuntildoneonui;

import android.app.Activity;
import android.os.SystemClock;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class SleepsUntilDoneOnUi extends Activity {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  @Override
  protected void onResume() {
    Future<?> loading = pool.submit(() -> {});
    while (!loading.isDone()) SystemClock.sleep(100); // !
  }
}
