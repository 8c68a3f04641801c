// getUiThreadExecutorService returns an executor of the UI thread.
// expect: ui-io
package handoffs.nameduiexecutor;

import androidx.annotation.WorkerThread;
import com.example.platform.ThreadUtils;
import java.io.File;

public class NamedUiExecutor {
  @WorkerThread
  public void discard(File file) { ThreadUtils.getUiThreadExecutorService().execute(() -> file.delete()); } // !
}
