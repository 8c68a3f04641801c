// Either test finds the UI thread, which makes the call.
// expect: ui-io
package threads.threadtestbyversionthen;

import android.os.Build;
import android.os.Looper;
import androidx.annotation.UiThread;
import java.io.File;

public class ThreadTestByVersionThen {
  private static boolean isMain() {
    return Build.VERSION.SDK_INT >= 23
        ? Looper.getMainLooper().isCurrentThread()
        : Looper.myLooper() == Looper.getMainLooper();
  }

  @UiThread
  public void discard(File file) { if (isMain()) file.delete(); }
}
