// scheduleGuaranteedDelayed of any class runs its task in the background.
// expect: none
package handoffs.helperrunsinbackground;

import androidx.annotation.UiThread;
import com.example.platform.ThreadUtils;
import java.io.File;

public class HelperRunsInBackground {
  @UiThread
  public void discard(File file) { ThreadUtils.scheduleGuaranteedDelayed(() -> file.delete(), 10); }
}
