// The early return skips the release of the stripes.
// expect: lock-leak
package leaks.locksallandreturnsearly;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LocksAllAndReturnsEarly {
  private final Lock[] stripes = {new ReentrantLock(), new ReentrantLock()};

  public void clear(boolean isEmpty) throws InterruptedException {
    int taken = 0;
    try {
      for (; taken < stripes.length; taken++) stripes[taken].lockInterruptibly();
    } catch (InterruptedException e) {
      release(taken);
      throw e;
    }
    if (isEmpty) return;
    release(taken);
  }

  private void release(int count) {
    for (int i = 0; i < count; i++) stripes[i].unlock();
  }
}
