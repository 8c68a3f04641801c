// `run` in place of `start` sleeps on the UI thread.
// expect: ui-blocking
package handoffs.threadisonlyrun;

import android.app.Activity;
import android.os.SystemClock;

public class ThreadIsOnlyRun extends Activity {
  protected void onResume() { new Thread(() -> SystemClock.sleep(100)).run(); }
}
