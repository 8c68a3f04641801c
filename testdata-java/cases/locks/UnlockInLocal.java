// The lock is released through the local before the other is taken.
// expect: none
package locks.unlockinlocal;

import java.util.concurrent.locks.ReentrantLock;

public class UnlockInLocal {
  private final ReentrantLock putLock = new ReentrantLock(), takeLock = new ReentrantLock();
  private int count;

  public void put() {
    final ReentrantLock lock = this.putLock;
    lock.lock();
    try { count++; } finally { lock.unlock(); }
    signal();
  }

  private void signal() {
    takeLock.lock();
    try { count |= 1; } finally { takeLock.unlock(); }
  }

  public void clear() {
    takeLock.lock();
    try {
      putLock.lock();
      try { count = 0; } finally { putLock.unlock(); }
    } finally { takeLock.unlock(); }
  }
}
