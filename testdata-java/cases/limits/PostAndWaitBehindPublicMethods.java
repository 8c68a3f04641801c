// Both the helper and the method that gives it the task are entry points.
// expect: self-deadlock
// known-miss: self-deadlock a hand-off two entry points down is not followed
// allow: ui-blocking
package limits.postandwaitbehindpublicmethods;

import android.app.Activity;
import android.os.Handler;
import android.os.Looper;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

public class PostAndWaitBehindPublicMethods extends Activity {
  public static class Threads {
    private static final Handler MAIN = new Handler(Looper.getMainLooper());

    public static <T> T onMain(Callable<T> work) {
      FutureTask<T> task = new FutureTask<>(work);
      MAIN.post(task);
      try {
        return task.get();
      } catch (InterruptedException | ExecutionException failure) {
        return null;
      }
    }
  }

  public String title() { return Threads.onMain(() -> "title"); }

  @Override
  protected void onResume() { title(); }
}
