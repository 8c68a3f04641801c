// The test is of the value, not of the stamp.
// expect: lock-leak
package leaks.valuedecidesunlock;

import java.util.concurrent.locks.*;

public class ValueDecidesUnlock {
  private final StampedLock lock = new StampedLock();
  private int x;

  public int get() {
    long stamp = lock.tryOptimisticRead();
    int seen = x;
    if (lock.validate(stamp)) return seen;
    stamp = lock.readLock(); // !
    try { return x; } finally { if (seen != 0) lock.unlockRead(stamp); }
  }
}
