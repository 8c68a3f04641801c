// An interrupt while waiting for the permit leaves both locks held.
// expect: lock-leak
// expect: lock-leak
package leaks.interruptedatpermit;

import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.*;

public class InterruptedAtPermit {
  private final Lock outer = new ReentrantLock(), inner = new ReentrantLock();
  private final Semaphore slots = new Semaphore(4);

  public void run(Runnable job) throws InterruptedException {
    outer.lock(); // !
    inner.lock();
    slots.acquire(); // !
    try {
      job.run();
    } finally {
      inner.unlock();
      outer.unlock();
      slots.release();
    }
  }
}
