// The program's own check keeps the UI thread out.
// expect: none
package threads.owncheckofotherthread;

import android.os.Looper;
import java.io.File;

public class OwnCheckOfOtherThread {
  private static void check(boolean holds, String reason) { if (!holds) throw new IllegalStateException(reason); }

  public void delete(File file) {
    check(Looper.myLooper() != Looper.getMainLooper(), "wrong thread");
    file.delete();
  }
}
