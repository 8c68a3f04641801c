// After assertMainThread the method is on the UI thread.
// expect: ui-io
package threads.assertsmain;

import com.example.platform.ThreadUtils;
import java.io.File;

public class AssertsMain {
  public void wipe(File file) {
    ThreadUtils.assertMainThread();
    file.delete(); // !
  }
}
