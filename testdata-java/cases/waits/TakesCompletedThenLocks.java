// The lock is taken only once a task has completed.
// expect: none
package waits.takescompletedthenlocks;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class TakesCompletedThenLocks {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private int sum;

  private synchronized int mark() { return 1; }

  public void add(int count) throws Exception {
    CompletionService<Integer> results = new ExecutorCompletionService<>(pool);
    for (int i = 0; i < count; i++) results.submit(() -> mark());
    for (int i = 0; i < count; i++) {
      Future<Integer> done = results.take();
      synchronized (this) { sum += done.get(); }
    }
  }
}
