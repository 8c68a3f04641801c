// AsyncTask.get waits for the task.
// expect: ui-blocking
package blocking.taskget;

import android.os.AsyncTask;
import androidx.annotation.UiThread;

public class TaskGet {
  @UiThread
  public String result(AsyncTask<Void, Void, String> task) throws Exception { return task.get(); } // !
}
