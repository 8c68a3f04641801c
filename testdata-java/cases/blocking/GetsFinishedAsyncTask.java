// A task that has finished gives its result at once.
// expect: none
package blocking.getsfinishedasynctask;

import android.os.AsyncTask;
import androidx.annotation.UiThread;

public class GetsFinishedAsyncTask {
  @UiThread
  public String result(AsyncTask<Void, Void, String> task) throws Exception {
    return task.getStatus() == AsyncTask.Status.FINISHED ? task.get() : null;
  }
}
