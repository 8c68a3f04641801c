// The executor's thread is known by its class, and there the work is done in place.
// expect: none
package itself.testsownthreadclass;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TestsOwnThreadClass {
  private static final class Worker extends Thread {
    Worker(Runnable task) { super(task); }
  }

  private final ExecutorService executor = Executors.newSingleThreadExecutor(Worker::new);

  public int read() throws Exception {
    if (Thread.currentThread() instanceof Worker) return 1;
    return executor.submit(() -> 1).get();
  }

  public void refresh() { executor.submit(() -> read()); }
}
