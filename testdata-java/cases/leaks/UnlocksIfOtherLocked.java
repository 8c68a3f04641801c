// Whether another lock is held says nothing of this one.
// expect: lock-leak
package leaks.unlocksifotherlocked;

import java.util.concurrent.locks.ReentrantLock;

public class UnlocksIfOtherLocked {
  private final ReentrantLock lock = new ReentrantLock();
  private final ReentrantLock other = new ReentrantLock();

  public void run(Runnable work) {
    lock.lock(); // !
    try {
      work.run();
    } finally {
      if (other.isLocked()) lock.unlock();
    }
  }
}
