// The loop takes the lock without setting the flag.
// expect: lock-leak
package leaks.flagforgotteninloop;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class FlagForgottenInLoop {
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
        }
        visitor.run();
      }
    } finally {
      if (isHeld) lock.unlock();
    }
  }
}
