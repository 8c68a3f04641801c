// A helper tells the executor's own thread, which then runs the task at once.
// expect: none
package itself.looptestinhelper;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class LoopTestInHelper {
  private volatile Thread thread;
  private final ExecutorService loop = Executors.newSingleThreadExecutor(task -> thread = new Thread(task));

  private boolean isInLoop() { return Thread.currentThread() == thread; }

  private boolean isOutside() { return !isInLoop(); }

  private int call(Callable<Integer> task) throws Exception {
    return isOutside() ? loop.submit(task).get() : task.call();
  }

  public void refresh() { loop.submit(() -> call(() -> 1)); }
}
