// The finding says that an annotation gives the thread.
// expect: ui-blocking
// says: an annotation puts `SleepsByAnnotation.refresh` on that thread
package threads.sleepsbyannotation;

import android.os.SystemClock;
import androidx.annotation.UiThread;

public class SleepsByAnnotation {
  @UiThread
  public void refresh() { SystemClock.sleep(9000); } // !
}
