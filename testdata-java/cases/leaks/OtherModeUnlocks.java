// The unlock needs more than the lock did.
// expect: lock-leak
package leaks.othermodeunlocks;

import java.util.concurrent.locks.*;

public class OtherModeUnlocks {
  private final Lock lock = new ReentrantLock();
  private int n;

  public void post(int mode) {
    if (mode == 1) lock.lock(); // !
    n++;
    if (mode == 1 && n > 0) lock.unlock();
  }
}
