// However the lock was taken, the flag says so.
// expect: none
package leaks.flagfromlockortry;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagFromLockOrTry {
  private final Lock lock = new ReentrantLock();
  public volatile int count;

  public void get(boolean mustWait, boolean mayLock) {
    boolean locked;
    if (mustWait) {
      lock.lock();
      locked = true;
    } else {
      locked = mayLock && lock.tryLock();
    }
    try {
      count++;
    } finally {
      if (locked) lock.unlock();
    }
  }
}
