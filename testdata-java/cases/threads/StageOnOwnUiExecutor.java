// The stage's executor is a class that posts to the UI thread.
// expect: ui-io
package threads.stageonownuiexecutor;

import android.os.Handler;
import android.os.Looper;
import java.io.File;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

public class StageOnOwnUiExecutor {
  private static class Own implements Executor {
    public void execute(Runnable task) { new Handler(Looper.getMainLooper()).post(task); }
  }

  public void discard(File draft) { CompletableFuture.runAsync(() -> draft.delete(), new Own()); }
}
