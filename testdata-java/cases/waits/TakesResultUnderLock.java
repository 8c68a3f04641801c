// The task needs the lock under which its result is taken.
// expect: wait-deadlock
package waits.takesresultunderlock;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TakesResultUnderLock {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private int count;

  private synchronized int next() { return ++count; } // !

  public synchronized void run() throws Exception {
    java.util.concurrent.CompletionService<Integer> results = new java.util.concurrent.ExecutorCompletionService<>(pool);
    results.submit(() -> next());
    results.take(); // !
  }
}
