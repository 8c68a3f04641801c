// A getter tells that the lock is held, so the `unlock` runs.
// expect: none
package leaks.askshelperbeforeunlock;

import java.util.concurrent.locks.ReentrantLock;

public class AsksHelperBeforeUnlock {
  private final ReentrantLock lock = new ReentrantLock(), other = new ReentrantLock();
  private int sent;

  private boolean hasLock() { return lock.isHeldByCurrentThread(); }

  public void send() {
    lock.lock();
    try {
      sent++;
    } finally {
      if (hasLock()) lock.unlock();
    }
  }
}
