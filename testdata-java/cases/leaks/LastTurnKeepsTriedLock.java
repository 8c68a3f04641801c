// Each turn releases what the one before has got, and nothing releases the last one's.
// expect: lock-leak
package leaks.lastturnkeepstriedlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LastTurnKeepsTriedLock {
  private final Lock lock = new ReentrantLock();
  private int written;

  public void write(int count) {
    boolean isHeld = false;
    for (int row = 0; row < count; row++) {
      boolean wasHeld = isHeld;
      isHeld = false;
      if (wasHeld) lock.unlock();
      isHeld = lock.tryLock(); // !
      if (isHeld) written++;
    }
  }
}
