// No code replaces the executor that posts to the UI thread.
// expect: ui-io
package threads.uiexecutorbydefault;

import android.os.Handler;
import android.os.Looper;
import java.io.File;
import java.util.concurrent.Executor;

public class UiExecutorByDefault {
  private static class OnUi implements Executor {
    public void execute(Runnable task) { new Handler(Looper.getMainLooper()).post(task); }
  }

  private Executor executor = new OnUi();

  public void setExecutor(Executor given) { executor = given; }

  public void discard(File draft) { executor.execute(() -> draft.delete()); }
}
