// Application.onCreate leaves the slow work to a thread.
// expect: none
package callbacks.applicationstartsthread;

import android.app.Application;
import android.os.SystemClock;

public class ApplicationStartsThread extends Application {
  @Override public void onCreate() {
    Thread setUp = new Thread(() -> SystemClock.sleep(50));
    setUp.start();
  }
}
