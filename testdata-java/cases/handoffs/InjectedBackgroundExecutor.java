// @ForNonUiThread says where an injected executor runs its tasks.
// expect: none
package handoffs.injectedbackgroundexecutor;

import androidx.annotation.UiThread;
import com.facebook.common.executors.ForNonUiThread;
import java.io.File;
import java.util.concurrent.Executor;

public class InjectedBackgroundExecutor {
  @ForNonUiThread Executor executor;

  @UiThread
  public void discard(File file) { executor.execute(() -> file.delete()); }
}
