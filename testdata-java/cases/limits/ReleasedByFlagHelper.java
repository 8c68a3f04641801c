// One return skips the helper that unlocks by a flag.
// expect: lock-leak
// known-miss: lock-leak a helper that releases on some paths leaves it in doubt
package limits.releasedbyflaghelper;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReleasedByFlagHelper {
  private final Lock lock = new ReentrantLock();
  private int count;

  private static void unlockIf(boolean isHeld, Lock lock) {
    if (isHeld) lock.unlock();
  }

  public void add() {
    boolean isHeld = lock.tryLock();
    if (count > 9) return;
    try {
      count++;
    } finally {
      unlockIf(isHeld, lock);
    }
  }
}
