// No task can complete while the lock is held.
// expect: wait-deadlock
package waits.takescompletedunderlock;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TakesCompletedUnderLock {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized int mark() { return 1; }

  public synchronized int first() throws Exception {
    CompletionService<Integer> results = new ExecutorCompletionService<>(pool);
    results.submit(() -> mark());
    return results.take().get(); // !
  }
}
