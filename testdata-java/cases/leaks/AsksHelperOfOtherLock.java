// The getter is about another lock.
// expect: lock-leak
package leaks.askshelperofotherlock;

import java.util.concurrent.locks.ReentrantLock;

public class AsksHelperOfOtherLock {
  private final ReentrantLock lock = new ReentrantLock(), other = new ReentrantLock();
  private int sent;

  private boolean hasLock() { return other.isHeldByCurrentThread(); }

  public void send() {
    lock.lock();
    try {
      sent++;
    } finally {
      if (hasLock()) lock.unlock();
    }
  }
}
