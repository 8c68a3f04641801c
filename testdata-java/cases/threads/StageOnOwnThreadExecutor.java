// The stage's executor is a class that starts a thread.
// expect: none
package threads.stageonownthreadexecutor;

import java.io.File;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

public class StageOnOwnThreadExecutor {
  private static class Own implements Executor {
    public void execute(Runnable task) { new Thread(task).start(); }
  }

  public void discard(File draft) { CompletableFuture.runAsync(() -> draft.delete(), new Own()); }
}
