// A lock that this thread holds is locked, and has a hold count.
// expect: none
// flags: --confidence low
package leaks.unlocksiflocked;

import java.util.concurrent.locks.ReentrantLock;

public class UnlocksIfLocked {
  private final ReentrantLock lock = new ReentrantLock();

  public void run(Runnable work) {
    lock.lock();
    try {
      work.run();
    } finally {
      if (lock.isLocked()) lock.unlock();
    }
  }

  public void runCounted(Runnable work) {
    lock.lock();
    try {
      work.run();
    } finally {
      if (lock.getHoldCount() >= 1) lock.unlock();
    }
  }
}
