// The test is for another thread than the executor's, so a task still waits for its own queue.
// expect: self-deadlock
package itself.testsanotherthread;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TestsAnotherThread {
  private final Thread creator = Thread.currentThread();
  private final ExecutorService executor = Executors.newSingleThreadExecutor();

  public int read() throws Exception {
    if (Thread.currentThread() == creator) return 1;
    return executor.submit(() -> 1).get(); // !
  }

  public void refresh() { executor.submit(() -> read()); }
}
