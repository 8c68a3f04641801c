// runOnUiThread moves a worker's task to the UI thread.
// expect: ui-io
package handoffs.runonuithread;

import android.app.Activity;
import androidx.annotation.WorkerThread;
import java.io.File;

public class RunOnUiThread {
  @WorkerThread
  public void finished(Activity activity, File part) {
    activity.runOnUiThread(() -> part.delete()); // !
  }
}
