// The private part is made with the argument that starts no thread.
// expect: none
package starvation.threadswitchedoff;

import android.app.Activity;
import android.os.SystemClock;

public class ThreadSwitchedOff extends Activity {
  public static class Analytics {
    public Analytics(int period) {
      if (period > 0) new Thread(this::flush).start();
    }

    public synchronized void log() {}

    private synchronized void flush() { SystemClock.sleep(10_000); }
  }

  private final Analytics analytics = new Analytics(0);

  @Override
  protected void onResume() { analytics.log(); }
}
