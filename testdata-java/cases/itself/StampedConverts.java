// A StampedLock's reader converts its stamp, and does not lock again.
// expect: none
package itself.stampedconverts;

import java.util.concurrent.locks.StampedLock;

public class StampedConverts {
  private final StampedLock lock = new StampedLock();
  private int n;

  public void reset() {
    long stamp = lock.readLock();
    try {
      long converted = lock.tryConvertToWriteLock(stamp);
      if (converted != 0) { stamp = converted; n = 0; }
    } finally { lock.unlock(stamp); }
  }
}
