// The finally block unlocks exactly when the thread holds the lock.
// expect: none
package leaks.unlocksifheld;

import java.util.concurrent.locks.ReentrantLock;

public class UnlocksIfHeld {
  private final ReentrantLock lock = new ReentrantLock();
  private int n;

  public void update() throws InterruptedException {
    try {
      lock.lockInterruptibly();
      n++;
    } finally { if (lock.isHeldByCurrentThread()) lock.unlock(); }
  }
}
