// The executor posts a count to the UI thread, and not its task.
// expect: none
package threads.executorthatonlytellsui;

import android.os.Handler;
import android.os.Looper;
import java.io.File;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;

public class ExecutorThatOnlyTellsUi {
  private static class Counting implements Executor {
    private final List<Runnable> queued = new CopyOnWriteArrayList<>();
    private int shown;

    public void execute(Runnable task) {
      queued.add(task);
      new Handler(Looper.getMainLooper()).post(() -> shown++);
    }
  }

  public void discard(File draft) { CompletableFuture.runAsync(() -> draft.delete(), new Counting()); }
}
