// When tryLock fails, the method skips its work.
// expect: none
package locks.trylockskips;

import java.util.concurrent.locks.ReentrantLock;

public class TryLockSkips {
  private final ReentrantLock segment = new ReentrantLock();
  private int entries;

  public synchronized void put() {
    if (!segment.tryLock()) return;
    try { entries++; } finally { segment.unlock(); }
  }

  public void rehash() {
    segment.lock();
    try { synchronized (this) { entries *= 2; } } finally { segment.unlock(); }
  }
}
