// The wait gives up after ten seconds.
// expect: none
package waits.awaitsterminationbriefly;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class AwaitsTerminationBriefly {
  private final ExecutorService pool = Executors.newCachedThreadPool(), other = Executors.newCachedThreadPool();
  private int done;

  public void submit() { pool.execute(() -> record()); }

  private synchronized void record() { done++; }

  public synchronized void close() throws InterruptedException {
    pool.awaitTermination(10, TimeUnit.SECONDS);
  }
}
