// The flag says whether the lock is held, also after a turn of the loop.
// expect: none
package leaks.flagsetinloop;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagSetInLoop {
  private final Lock lock = new ReentrantLock();
  private volatile boolean isStale;

  public void visit(int count, Runnable visitor) {
    boolean isHeld = false;
    try {
      if (isStale) {
        lock.lock();
        isHeld = true;
      }
      for (int i = 0; i < count; i++) {
        if (!isHeld && i == 3) {
          lock.lock();
          isHeld = true;
        }
        visitor.run();
      }
    } finally {
      if (isHeld) lock.unlock();
    }
  }
}
