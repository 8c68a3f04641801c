// A public helper wraps its task and starts a thread for it.
// expect: none
package blocking.wrappedtaskstarted;

import android.os.Handler;
import android.os.Looper;

public class WrappedTaskStarted {
  private static final Handler MAIN = new Handler(Looper.getMainLooper());

  public static void later(Runnable task) {
    new Thread(() -> task.run()).start();
  }

  public void poll() { later(() -> android.os.SystemClock.sleep(1000)); }
}
