// A helper takes the lock if a setting is on, and then the orders cross.
// expect: deadlock
package locks.switchedlockcrosses;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SwitchedLockCrosses {
  private final Lock lock = new ReentrantLock();
  private final Object cache = new Object();
  private final boolean isShared;

  public SwitchedLockCrosses(boolean isShared) { this.isShared = isShared; }

  private void lock() { if (isShared) lock.lock(); }

  private void unlock() { if (isShared) lock.unlock(); }

  public void update() {
    lock();
    try { synchronized (cache) {} } finally { unlock(); }
  }

  public void evict() {
    synchronized (cache) {
      lock();
      unlock();
    }
  }
}
