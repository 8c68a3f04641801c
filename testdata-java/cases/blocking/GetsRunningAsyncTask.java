// Neither test shows that the task has finished.
// expect: ui-blocking
// expect: ui-blocking
package blocking.getsrunningasynctask;

import android.os.AsyncTask;
import androidx.annotation.UiThread;

public class GetsRunningAsyncTask {
  @UiThread
  public String result(AsyncTask<Void, Void, String> task) throws Exception {
    return task.getStatus() == AsyncTask.Status.RUNNING ? task.get() : null; // !
  }

  @UiThread
  public void finish(AsyncTask<Void, Void, String> task) throws Exception {
    if (task.getStatus() != AsyncTask.Status.FINISHED) task.get(); // !
  }
}
