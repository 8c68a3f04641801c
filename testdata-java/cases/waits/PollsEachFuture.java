// The inner loop waits for a task that needs the lock.
// expect: wait-deadlock
package waits.pollseachfuture;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class PollsEachFuture {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized int load() { return 1; }

  public synchronized void loadAll() throws InterruptedException {
    List<Future<Integer>> loads = new ArrayList<>();
    for (int i = 0; i < 4; i++) loads.add(pool.submit(this::load));
    for (Future<Integer> load : loads) {
      while (!load.isDone()) { // !
        System.out.println("still loading");
        Thread.sleep(10);
      }
    }
  }
}
