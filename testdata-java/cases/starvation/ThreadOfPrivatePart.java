// The thread that a part's constructor starts has the part, though its owner keeps it private.
// expect: ui-starvation
package starvation.threadofprivatepart;

import android.app.Activity;
import android.os.SystemClock;

public class ThreadOfPrivatePart extends Activity {
  static class Uploader {
    Uploader() { new Thread(this::flush).start(); }

    public synchronized void log() {}

    private synchronized void flush() { SystemClock.sleep(10_000); } // !
  }

  public static class Analytics extends Uploader {}

  private final Analytics analytics = new Analytics();

  @Override
  protected void onResume() { analytics.log(); }
}
