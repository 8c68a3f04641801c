// The stamp says whether there is a lock to release.
// expect: none
package leaks.stampdecidesunlock;

import java.util.concurrent.locks.*;

public class StampDecidesUnlock {
  private final StampedLock lock = new StampedLock();
  private int x;

  public int get() {
    long stamp = lock.tryOptimisticRead();
    int seen = x;
    if (lock.validate(stamp)) return seen;
    stamp = lock.readLock();
    try { return x; } finally { if (stamp != 0) lock.unlockRead(stamp); }
  }
}
