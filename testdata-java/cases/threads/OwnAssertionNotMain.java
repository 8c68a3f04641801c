// The app's own helper throws if it is on the main thread.
// expect: none
package threads.ownassertionnotmain;

import android.os.Looper;
import java.io.File;

public class OwnAssertionNotMain {
  private static boolean onMain() { return Thread.currentThread() == Looper.getMainLooper().getThread(); }

  private static void checkThread() {
    if (onMain()) throw new IllegalStateException();
  }

  public void wipe(File file) {
    checkThread();
    file.delete();
  }
}
