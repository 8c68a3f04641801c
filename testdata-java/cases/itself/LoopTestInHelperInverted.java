// The test is the wrong way round, so the executor's thread waits for its own queue.
// expect: self-deadlock
package itself.looptestinhelperinverted;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class LoopTestInHelperInverted {
  private volatile Thread thread;
  private final ExecutorService loop = Executors.newSingleThreadExecutor(task -> thread = new Thread(task));

  private boolean isInLoop() { return Thread.currentThread() == thread; }

  private boolean isOutside() { return !isInLoop(); }

  private int call(Callable<Integer> task) throws Exception {
    return isInLoop() ? loop.submit(task).get() : task.call();
  }

  public void refresh() { loop.submit(() -> call(() -> 1)); }
}
