// A copy of the flag says whether to give the lock up and take it back.
// expect: none
package locks.lockdroppedforeachturn;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockDroppedForEachTurn {
  private final Lock state = new ReentrantLock();
  private final Lock output = new ReentrantLock();

  public void write(int count) {
    boolean isHeld = state.tryLock();
    try {
      for (int row = 0; row < count; row++) {
        boolean wasHeld = isHeld;
        if (wasHeld) {
          state.unlock();
          isHeld = false;
        }
        output.lock();
        output.unlock();
        if (wasHeld) {
          state.lock();
          isHeld = true;
        }
      }
    } finally {
      if (isHeld) state.unlock();
    }
  }

  public void flush() {
    output.lock();
    state.lock();
    state.unlock();
    output.unlock();
  }
}
