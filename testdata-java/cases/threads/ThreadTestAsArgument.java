// The callee is told that this is the UI thread.
// expect: none
package threads.threadtestasargument;

import android.os.Looper;
import androidx.annotation.UiThread;
import java.io.File;

public class ThreadTestAsArgument {
  private static boolean isMain() { return Looper.myLooper() == Looper.getMainLooper(); }

  private void delete(File file, boolean isMain) {
    if (isMain) new Thread(file::delete).start();
    else file.delete();
  }

  @UiThread
  public void discard(File file) { delete(file, isMain()); }
}
