// On the executor's own thread, the work is done in place.
// expect: none
package itself.testsownthread;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TestsOwnThread {
  private volatile Thread worker;
  private final ExecutorService executor = Executors.newSingleThreadExecutor(task -> worker = new Thread(task));

  public int read() throws Exception {
    if (Thread.currentThread() == worker) return 1;
    return executor.submit(() -> 1).get();
  }

  public void refresh() { executor.submit(() -> read()); }
}
