// A public helper wraps its task and posts it to the UI thread.
// expect: ui-blocking
package blocking.wrappedtaskposted;

import android.os.Handler;
import android.os.Looper;

public class WrappedTaskPosted {
  private static final Handler MAIN = new Handler(Looper.getMainLooper());

  public static void later(Runnable task) {
    MAIN.post(() -> task.run());
  }

  public void poll() { later(() -> android.os.SystemClock.sleep(1000)); } // !
}
