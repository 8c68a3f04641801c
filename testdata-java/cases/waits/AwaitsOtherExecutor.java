// No task of the executor that is waited for needs the lock.
// expect: none
package waits.awaitsotherexecutor;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class AwaitsOtherExecutor {
  private final ExecutorService pool = Executors.newCachedThreadPool(), other = Executors.newCachedThreadPool();
  private int done;

  public void submit() { pool.execute(() -> record()); }

  private synchronized void record() { done++; }

  public synchronized void close() throws InterruptedException {
    other.awaitTermination(1, TimeUnit.DAYS);
  }
}
