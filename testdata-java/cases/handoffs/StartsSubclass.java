// start runs a Thread subclass's body on another thread.
// expect: none
package handoffs.startssubclass;

import android.os.SystemClock;
import androidx.annotation.UiThread;

public class StartsSubclass {
  private static final class Poller extends Thread {
    @Override public void run() { SystemClock.sleep(1000); }
  }

  @UiThread
  public void poll() { new Poller().start(); }
}
