// The disk is used only if the thread's number is not the UI thread's.
// expect: none
package threads.samethreadidelse;

import android.os.Looper;
import androidx.annotation.UiThread;
import java.io.File;

public class SameThreadIdElse {
  private static boolean isMain() {
    return Looper.getMainLooper().getThread().getId() == Thread.currentThread().getId();
  }

  @UiThread
  public void pause(File draft) { discard(draft); }

  private void discard(File draft) {
    if (!isMain()) draft.delete();
  }
}
