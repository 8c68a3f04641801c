// The UI thread waits for a task that another thread runs.
// expect: ui-blocking
package blocking.waitsforotherthreadstask;

import android.app.Activity;
import android.os.Handler;
import android.os.Looper;

public class WaitsForOtherThreadsTask extends Activity {
  private static final Handler MAIN = new Handler(Looper.getMainLooper());

  private static String call(java.util.concurrent.FutureTask<String> task) throws Exception {
    if (Looper.myLooper() == Looper.getMainLooper()) new Thread(task).start(); else MAIN.post(task);
    return task.get(); // !
  }

  @Override
  protected void onResume() {
    try {
      call(new java.util.concurrent.FutureTask<>(() -> "title"));
    } catch (Exception ignored) {
    }
  }
}
