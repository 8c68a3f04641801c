// Any thread goes on after the warning.
// expect: none
package threads.checkthatonlywarns;

import android.os.Looper;
import java.io.File;

public class CheckThatOnlyWarns {
  private static void fail(String reason) { System.err.println(reason); }

  private static void checkThread() { if (Looper.myLooper() != Looper.getMainLooper()) fail("wrong thread"); }

  public void delete(File file) {
    checkThread();
    file.delete();
  }
}
