// One test of the argument's type decides both the lock and its release.
// expect: none
package leaks.sametypetesttwice;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class SameTypeTestTwice {
  private final Lock lock = new ReentrantLock();
  private int count;

  public void post(Object message) {
    if (message instanceof String) lock.lock();
    try {
      count++;
    } finally {
      if (message instanceof String) lock.unlock();
    }
  }
}
