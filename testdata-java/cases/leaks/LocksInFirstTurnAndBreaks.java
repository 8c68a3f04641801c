// The first turn takes the lock, and the flag releases it.
// expect: none
package leaks.locksinfirstturnandbreaks;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocksInFirstTurnAndBreaks {
  private final Lock lock = new ReentrantLock();
  private int written;

  public void write(int count) {
    boolean isHeld = false;
    for (int row = 0; row < count; row++) {
      boolean wasHeld = isHeld;
      isHeld = true;
      if (!wasHeld) lock.lock();
      if (written++ > 9) break;
    }
    if (isHeld) lock.unlock();
  }
}
