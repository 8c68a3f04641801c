// A handler made in a static initialiser belongs to the main looper.
// expect: ui-blocking
package handoffs.staticmainhandler;

import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;

public class StaticMainHandler {
  private static final Handler HANDLER;

  static {
    HANDLER = new Handler(Looper.getMainLooper());
  }

  public static void retry() { HANDLER.postAtFrontOfQueue(() -> SystemClock.sleep(300)); } // !
}
