// `fail` never returns, so only the UI thread goes on.
// expect: ui-io
package threads.checkthatcallsfail;

import android.os.Looper;
import java.io.File;

public class CheckThatCallsFail {
  private static void fail(String reason) { throw new IllegalStateException(reason); }

  private static void checkThread() { if (Looper.myLooper() != Looper.getMainLooper()) fail("wrong thread"); }

  public void delete(File file) {
    checkThread();
    file.delete();
  }
}
