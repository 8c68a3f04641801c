// The program's own check lets only the UI thread go on.
// expect: ui-io
package threads.owncheckofuithread;

import android.os.Looper;
import java.io.File;

public class OwnCheckOfUiThread {
  private static void check(boolean holds, String reason) { if (!holds) throw new IllegalStateException(reason); }

  public void delete(File file) {
    check(Looper.myLooper() == Looper.getMainLooper(), "wrong thread");
    file.delete();
  }
}
