// Calling run instead of start keeps the work on the UI thread.
// expect: ui-blocking
package handoffs.runinsteadofstart;

import android.os.SystemClock;
import androidx.annotation.UiThread;

public class RunInsteadOfStart {
  private static final class Poller extends Thread {
    @Override public void run() { SystemClock.sleep(1000); } // !
  }

  @UiThread
  public void poll() { new Poller().run(); } // !
}
