// That one task has completed says nothing of the next.
// expect: wait-deadlock
package waits.waitsagainaftertake;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class WaitsAgainAfterTake {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized int mark() { return 1; }

  public synchronized void load() throws Exception {
    CompletionService<String> results = new ExecutorCompletionService<>(pool);
    results.submit(() -> "first");
    results.take();
    pool.submit(this::mark).get(); // !
  }
}
