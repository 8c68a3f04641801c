// The app's own helper throws unless it is on the main thread.
// expect: ui-io
package threads.ownassertionmain;

import android.os.Looper;
import java.io.File;

public class OwnAssertionMain {
  private static boolean onMain() { return Thread.currentThread() == Looper.getMainLooper().getThread(); }

  private static void checkThread() {
    if (!onMain()) throw new IllegalStateException();
  }

  public void wipe(File file) {
    checkThread();
    file.delete(); // !
  }
}
