// The path that does not unlock is the one on which tryLock failed.
// expect: none
package leaks.trylockfailurereturns;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TryLockFailureReturns {
  private final Lock lock = new ReentrantLock();
  private int pending;

  public void flush() {
    if (!lock.tryLock()) return;
    pending = 0;
    lock.unlock();
  }
}
