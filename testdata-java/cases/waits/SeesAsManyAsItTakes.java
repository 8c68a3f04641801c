// Each look shows as many permits or items as the thread then takes.
// expect: none
package waits.seesasmanyasittakes;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

public class SeesAsManyAsItTakes {
  private final Semaphore free = new Semaphore(10);
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();

  public synchronized void give(int count) { free.release(count); }

  public synchronized void reserve(int count) throws InterruptedException {
    if (free.availablePermits() >= count) free.acquire(count);
  }

  public synchronized void add(String item) { queue.add(item); }

  public synchronized String pair() throws InterruptedException {
    return queue.size() >= 2 ? queue.take() + queue.take() : null;
  }
}
