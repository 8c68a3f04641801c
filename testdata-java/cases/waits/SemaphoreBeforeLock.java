// A borrower gets its permit before it takes the lock.
// expect: none
package waits.semaphorebeforelock;

import java.util.concurrent.Semaphore;

public class SemaphoreBeforeLock {
  private final Semaphore permits = new Semaphore(8);
  private int lent;

  public void borrow() throws InterruptedException {
    permits.acquire();
    synchronized (this) { lent++; }
  }

  public synchronized void giveBack() { lent--; permits.release(); }
}
