// getBackgroundExecutor returns an executor of other threads.
// expect: none
package handoffs.namedbackgroundexecutor;

import androidx.annotation.UiThread;
import com.example.platform.ThreadUtils;
import java.io.File;

public class NamedBackgroundExecutor {
  @UiThread
  public void discard(File file) { ThreadUtils.getBackgroundExecutor().execute(() -> file.delete()); }
}
