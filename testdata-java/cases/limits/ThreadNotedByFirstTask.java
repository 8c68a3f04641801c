// The executor's first task notes its thread, and later ones test for it.
// expect: none
// known-false-alarm: self-deadlock only a thread that the executor's factory keeps is known to be its own
package limits.threadnotedbyfirsttask;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ThreadNotedByFirstTask {
  private final ExecutorService executor = Executors.newSingleThreadExecutor();
  private volatile Thread own;

  public ThreadNotedByFirstTask() { executor.execute(() -> own = Thread.currentThread()); }

  private boolean isOwnThread() { return Thread.currentThread() == own; }

  public <V> V call(Callable<V> task) throws Exception {
    return isOwnThread() ? task.call() : executor.submit(task).get();
  }

  public void start() { executor.submit(() -> call(() -> 1)); }
}
