// A handler made in a static initialiser belongs to a HandlerThread.
// expect: none
package handoffs.staticworkerhandler;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.SystemClock;

public class StaticWorkerHandler {
  private static final Handler HANDLER;

  static {
    HandlerThread thread = new HandlerThread("retry");
    thread.start();
    HANDLER = new Handler(thread.getLooper());
  }

  public static void retry() { HANDLER.postAtFrontOfQueue(() -> SystemClock.sleep(300)); }
}
