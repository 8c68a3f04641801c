// Reading the queue takes nothing from it, and a constant count is as many as were seen.
// expect: none
package waits.readsqueueafterlook;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

public class ReadsQueueAfterLook {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  private final Semaphore free = new Semaphore(10);

  public synchronized void add(String item) { queue.add(item); }

  public synchronized String next(String key) throws InterruptedException {
    return 0 < queue.size() && queue.contains(key) ? queue.take() : null;
  }

  public synchronized void give() { free.release(3); }

  public synchronized void reserve() throws InterruptedException {
    if (free.availablePermits() > 2) free.acquire(3);
  }
}
