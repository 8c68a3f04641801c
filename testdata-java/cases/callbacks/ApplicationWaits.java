// Application.onCreate waits for its own set-up thread.
// expect: ui-blocking
package callbacks.applicationwaits;

import android.app.Application;
import android.os.SystemClock;

public class ApplicationWaits extends Application {
  @Override public void onCreate() {
    Thread setUp = new Thread(() -> SystemClock.sleep(50));
    setUp.start();
    try { setUp.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); } // !
  }
}
