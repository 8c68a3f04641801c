// It is there to return with all the stripes locked, and unlocks only if it fails.
// expect: none
package leaks.locksallorrollsback;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocksAllOrRollsBack {
  private final Lock[] stripes = {new ReentrantLock(), new ReentrantLock()};

  public void lock() throws InterruptedException {
    int taken = 0;
    try {
      for (; taken < stripes.length; taken++) stripes[taken].lockInterruptibly();
    } catch (InterruptedException e) {
      release(taken);
      throw e;
    }
  }

  public void unlock() { release(stripes.length); }

  private void release(int count) {
    for (int i = 0; i < count; i++) stripes[i].unlock();
  }
}
