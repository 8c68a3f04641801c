// The private part is made by the constructor that starts no thread.
// expect: none
package starvation.threadofotherconstructor;

import android.app.Activity;
import android.os.SystemClock;

public class ThreadOfOtherConstructor extends Activity {
  public static class Analytics {
    public Analytics() {}

    public Analytics(int period) { new Thread(this::flush).start(); }

    public synchronized void log() {}

    private synchronized void flush() { SystemClock.sleep(10_000); }
  }

  private final Analytics analytics = new Analytics();

  @Override
  protected void onResume() { analytics.log(); }
}
