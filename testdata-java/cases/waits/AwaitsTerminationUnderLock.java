// The tasks need the lock that `close` holds while it waits for them all.
// expect: wait-deadlock
package waits.awaitsterminationunderlock;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class AwaitsTerminationUnderLock {
  private final ExecutorService pool = Executors.newCachedThreadPool(), other = Executors.newCachedThreadPool();
  private int done;

  public void submit() { pool.execute(() -> record()); }

  private synchronized void record() { done++; } // !

  public synchronized void close() throws InterruptedException {
    pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS); // !
  }
}
