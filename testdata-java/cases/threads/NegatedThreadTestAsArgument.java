// The callee is told the opposite.
// expect: ui-io
package threads.negatedthreadtestasargument;

import android.os.Looper;
import androidx.annotation.UiThread;
import java.io.File;

public class NegatedThreadTestAsArgument {
  private static boolean isMain() { return Looper.myLooper() == Looper.getMainLooper(); }

  private void delete(File file, boolean isMain) {
    if (isMain) new Thread(file::delete).start();
    else file.delete();
  }

  @UiThread
  public void discard(File file) { delete(file, !isMain()); }
}
