// The lambda does nothing on the UI thread.
// expect: none
// known-false-alarm: ui-io a captured flag has lost its path
package limits.capturedthreadtest;

import android.os.Looper;
import androidx.annotation.UiThread;
import java.io.File;
import java.util.List;

public class CapturedThreadTest {
  @UiThread
  public void discard(List<File> files) {
    boolean isMain = Looper.myLooper() == Looper.getMainLooper();
    files.forEach(file -> { if (!isMain) file.delete(); });
  }
}
