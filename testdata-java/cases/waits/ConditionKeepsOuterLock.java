// await gives up the condition's lock, but not the monitor that the signaller needs.
// expect: wait-deadlock
package waits.conditionkeepsouterlock;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ConditionKeepsOuterLock {
  private final Lock lock = new ReentrantLock();
  private final Condition filled = lock.newCondition();
  private int items;

  public synchronized void take() throws InterruptedException {
    lock.lock();
    try {
      while (items == 0) filled.await(); // !
      items--;
    } finally { lock.unlock(); }
  }

  public synchronized void put() {
    lock.lock();
    try { items++; filled.signal(); } finally { lock.unlock(); }
  }
}
