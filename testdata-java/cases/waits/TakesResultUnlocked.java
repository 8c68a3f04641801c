// The result is taken with no lock held.
// expect: none
package waits.takesresultunlocked;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TakesResultUnlocked {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private int count;

  private synchronized int next() { return ++count; }

  public void run() throws Exception {
    java.util.concurrent.CompletionService<Integer> results = new java.util.concurrent.ExecutorCompletionService<>(pool);
    results.submit(() -> next());
    results.take();
  }
}
