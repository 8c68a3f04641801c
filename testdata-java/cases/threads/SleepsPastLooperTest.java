// The finding names the check that shows the thread.
// expect: ui-blocking
// says: past a check for that thread in `SleepsPastLooperTest.refresh`
package threads.sleepspastloopertest;

import android.os.Looper;
import android.os.SystemClock;

public class SleepsPastLooperTest {
  public void refresh() {
    if (Looper.getMainLooper().isCurrentThread()) SystemClock.sleep(9000); // !
  }
}
