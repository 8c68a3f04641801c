// All tasks have ended when their results are read under the lock.
// expect: none
package waits.readsresultsaftertermination;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

public class ReadsResultsAfterTermination {
  private int count;

  private synchronized int next() { return ++count; }

  public void run() throws Exception {
    ExecutorService pool = Executors.newCachedThreadPool();
    Future<Integer> result = pool.submit(this::next);
    pool.shutdown();
    pool.awaitTermination(1, TimeUnit.DAYS);
    synchronized (this) { count += result.get(); }
  }
}
