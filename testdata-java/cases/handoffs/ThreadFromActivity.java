// A thread started from an activity is no UI thread.
// expect: none
package handoffs.threadfromactivity;

import android.app.Activity;
import androidx.annotation.WorkerThread;
import java.io.File;

public class ThreadFromActivity {
  @WorkerThread
  public void finished(Activity activity, File part) {
    activity.runOnUiThread(() -> new Thread(() -> part.delete()).start());
  }
}
