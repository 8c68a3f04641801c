// A look that shows one permit or item does not show a second.
// expect: wait-deadlock
// expect: wait-deadlock
package waits.seesonetakesmore;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

public class SeesOneTakesMore {
  private final Semaphore free = new Semaphore(10);
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();

  public synchronized void give(int count) { free.release(count); }

  public synchronized void reserve(int count) throws InterruptedException {
    if (free.availablePermits() > 0) free.acquire(count); // !
  }

  public synchronized void add(String item) { queue.add(item); }

  public synchronized String pair() throws InterruptedException {
    return queue.isEmpty() ? null : queue.poll() + queue.take(); // !
  }
}
