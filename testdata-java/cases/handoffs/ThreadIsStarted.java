// The task sleeps on a thread of its own.
// expect: none
package handoffs.threadisstarted;

import android.app.Activity;
import android.os.SystemClock;

public class ThreadIsStarted extends Activity {
  protected void onResume() { new Thread(() -> SystemClock.sleep(100)).start(); }
}
