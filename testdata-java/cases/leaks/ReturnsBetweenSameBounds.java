// One comparison decides both the lock and the unlock, but a return lies between.
// expect: lock-leak
package leaks.returnsbetweensamebounds;

import java.util.concurrent.locks.ReentrantLock;

public class ReturnsBetweenSameBounds {
  private final ReentrantLock lock = new ReentrantLock();
  private int count;

  public void remove(int writers) {
    if (writers > 1) lock.lock(); // !
    if (count == 0) return;
    count--;
    if (writers > 1) lock.unlock();
  }
}
