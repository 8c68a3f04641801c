// await gives up the only lock that the signaller needs.
// expect: none
package waits.conditionreleasesitslock;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ConditionReleasesItsLock {
  private final Lock lock = new ReentrantLock();
  private final Condition filled = lock.newCondition();
  private int items;

  public void take() throws InterruptedException {
    lock.lock();
    try {
      while (items == 0) filled.await();
      items--;
    } finally { lock.unlock(); }
  }

  public void put() {
    lock.lock();
    try { items++; filled.signal(); } finally { lock.unlock(); }
  }
}
