// Once it has the write lock, its stamp is valid and the loop ends.
// expect: none
package itself.retriesbystamp;

import java.util.concurrent.locks.*;

public class RetriesByStamp {
  private final StampedLock lock = new StampedLock();
  private int x;

  public void initialise() {
    long stamp = lock.tryOptimisticRead();
    try {
      for (; ; stamp = lock.writeLock()) {
        int seen = x;
        if (!lock.validate(stamp)) continue;
        if (seen != 0) return;
        stamp = lock.tryConvertToWriteLock(stamp);
        if (stamp != 0) { x = 1; return; }
      }
    } finally {
      if (stamp != 0) lock.tryConvertToOptimisticRead(stamp);
    }
  }
}
