// An executor that just calls run keeps its task on the UI thread.
// expect: ui-io
package handoffs.directexecutor;

import androidx.annotation.UiThread;
import java.io.File;
import java.util.concurrent.Executor;

public class DirectExecutor {
  private final Executor direct = Runnable::run;

  @UiThread
  public void discard(File file) { direct.execute(() -> file.delete()); } // !
}
