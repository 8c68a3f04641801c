// When tryLock fails, the method waits for the lock after all.
// expect: deadlock
package locks.trylockfallsback;

import java.util.concurrent.locks.ReentrantLock;

public class TryLockFallsBack {
  private final ReentrantLock segment = new ReentrantLock();
  private int entries;

  public synchronized void put() {
    if (!segment.tryLock()) segment.lock(); // !
    try { entries++; } finally { segment.unlock(); }
  }

  public void rehash() {
    segment.lock();
    try { synchronized (this) { entries *= 2; } } finally { segment.unlock(); } // !
  }
}
