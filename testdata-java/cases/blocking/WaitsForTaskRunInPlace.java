// On the UI thread the task has run by the time of the wait.
// expect: none
package blocking.waitsfortaskruninplace;

import android.app.Activity;
import android.os.Handler;
import android.os.Looper;

public class WaitsForTaskRunInPlace extends Activity {
  private static final Handler MAIN = new Handler(Looper.getMainLooper());

  private static String call(java.util.concurrent.FutureTask<String> task) throws Exception {
    if (Looper.myLooper() == Looper.getMainLooper()) task.run(); else MAIN.post(task);
    return task.get();
  }

  @Override
  protected void onResume() {
    try {
      call(new java.util.concurrent.FutureTask<>(() -> "title"));
    } catch (Exception ignored) {
    }
  }
}
