// The lock is copied to a final local, as the JDK's own classes do.
// expect: deadlock
package locks.lockinlocal;

import java.util.concurrent.locks.ReentrantLock;

public class LockInLocal {
  private final ReentrantLock putLock = new ReentrantLock(), takeLock = new ReentrantLock();
  private int count;

  public void put() {
    final ReentrantLock lock = this.putLock;
    lock.lock();
    try { count++; signal(); } finally { lock.unlock(); } // !
  }

  private void signal() {
    takeLock.lock(); // !
    try { count |= 1; } finally { takeLock.unlock(); }
  }

  public void clear() {
    takeLock.lock();
    try {
      putLock.lock(); // !
      try { count = 0; } finally { putLock.unlock(); }
    } finally { takeLock.unlock(); }
  }
}
