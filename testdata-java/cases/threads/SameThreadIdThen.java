// The disk is used if the thread's number is the UI thread's.
// expect: ui-io
package threads.samethreadidthen;

import android.os.Looper;
import java.io.File;

public class SameThreadIdThen {
  public void discard(File draft) {
    if (Looper.getMainLooper().getThread().getId() == Thread.currentThread().getId()) draft.delete(); // !
  }
}
