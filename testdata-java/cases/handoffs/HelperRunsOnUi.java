// A static runOnUiThread helper of any class is a hand-off.
// expect: ui-io
package handoffs.helperrunsonui;

import androidx.annotation.WorkerThread;
import com.example.platform.ThreadUtils;
import java.io.File;

public class HelperRunsOnUi {
  @WorkerThread
  public void discard(File file) { ThreadUtils.runOnUiThread(() -> file.delete()); } // !
}
