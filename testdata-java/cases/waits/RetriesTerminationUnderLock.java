// Each wait is short, but the loop never gives up.
// expect: wait-deadlock
package waits.retriesterminationunderlock;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class RetriesTerminationUnderLock {
  private final ExecutorService pool = Executors.newCachedThreadPool(), other = Executors.newCachedThreadPool();
  private int done;

  public void submit() { pool.execute(() -> record()); }

  private synchronized void record() { done++; } // !

  public synchronized void close() throws InterruptedException {
    while (!pool.awaitTermination(1, TimeUnit.SECONDS)) {} // !
  }
}
