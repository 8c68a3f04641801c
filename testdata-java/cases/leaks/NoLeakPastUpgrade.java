// The thread never gets the write lock, so the read lock is no leak.
// expect: self-deadlock
package leaks.noleakpastupgrade;

import java.util.concurrent.locks.StampedLock;

public class NoLeakPastUpgrade {
  private final StampedLock lock = new StampedLock();
  private int value;

  public void set() {
    long stamp = lock.readLock();
    try {
      if (value == 0) {
        stamp = lock.writeLock(); // !
        value = 1;
      }
    } finally {
      lock.unlock(stamp);
    }
  }
}
