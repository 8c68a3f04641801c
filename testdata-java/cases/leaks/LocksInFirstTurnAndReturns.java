// The first turn takes the lock, and any turn can return with it.
// expect: lock-leak
package leaks.locksinfirstturnandreturns;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocksInFirstTurnAndReturns {
  private final Lock lock = new ReentrantLock();
  private int written;

  public void write(int count) {
    boolean isHeld = false;
    for (int row = 0; row < count; row++) {
      boolean wasHeld = isHeld;
      isHeld = true;
      if (!wasHeld) lock.lock(); // !
      if (written++ > 9) return;
    }
    if (isHeld) lock.unlock();
  }
}
