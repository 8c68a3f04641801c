// One path after a successful tryLock forgets to unlock.
// expect: lock-leak
package leaks.trylockreturnsearly;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TryLockReturnsEarly {
  private final Lock lock = new ReentrantLock();
  private int pending;

  public void flush() {
    if (!lock.tryLock()) return; // !
    if (pending == 0) return;
    pending = 0;
    lock.unlock();
  }
}
