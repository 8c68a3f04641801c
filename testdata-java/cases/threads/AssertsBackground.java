// After assertOnBackgroundThread the method is not on the UI thread.
// expect: none
package threads.assertsbackground;

import com.example.platform.ThreadUtils;
import java.io.File;

public class AssertsBackground {
  public void wipe(File file) {
    ThreadUtils.assertOnBackgroundThread();
    file.delete();
  }
}
