// The optional lock always comes first.
// expect: none
package locks.switchedlockinorder;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SwitchedLockInOrder {
  private final Lock lock = new ReentrantLock();
  private final Object cache = new Object();
  private final boolean isShared;

  public SwitchedLockInOrder(boolean isShared) { this.isShared = isShared; }

  private void lock() { if (isShared) lock.lock(); }

  private void unlock() { if (isShared) lock.unlock(); }

  public void update() {
    lock();
    try { synchronized (cache) {} } finally { unlock(); }
  }

  public void evict() {
    lock();
    try { synchronized (cache) {} } finally { unlock(); }
  }
}
