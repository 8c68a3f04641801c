// One path takes the lock and leaves the flag false.
// expect: lock-leak
package leaks.flagmissesonelock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagMissesOneLock {
  private final Lock lock = new ReentrantLock();
  public volatile int count;

  public void get(boolean mustWait, boolean mayLock) {
    boolean locked;
    if (mustWait) {
      lock.lock();
      locked = false;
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
