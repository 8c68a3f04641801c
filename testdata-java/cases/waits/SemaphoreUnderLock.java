// A borrower waits for a permit under the lock that returning one needs.
// expect: wait-deadlock
package waits.semaphoreunderlock;

import java.util.concurrent.Semaphore;

public class SemaphoreUnderLock {
  private final Semaphore permits = new Semaphore(8);
  private int lent;

  public void borrow() throws InterruptedException {
    synchronized (this) { permits.acquire(); lent++; } // !
  }

  public synchronized void giveBack() { lent--; permits.release(); } // !
}
