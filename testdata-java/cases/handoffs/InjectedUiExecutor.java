// @ForUiThread says where an injected executor runs its tasks.
// expect: ui-io
package handoffs.injecteduiexecutor;

import androidx.annotation.WorkerThread;
import com.facebook.common.executors.ForUiThread;
import java.io.File;
import java.util.concurrent.Executor;

public class InjectedUiExecutor {
  @ForUiThread Executor executor;

  @WorkerThread
  public void discard(File file) { executor.execute(() -> file.delete()); } // !
}
