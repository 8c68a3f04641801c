// The lock that await takes again is the innermost one.
// expect: none
package waits.awaitoninnerlock;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class AwaitOnInnerLock {
  private final Lock lock = new ReentrantLock();
  private final Condition idle = lock.newCondition();
  private int n;

  public synchronized void pause() throws InterruptedException {
    lock.lock();
    try { idle.await(5, TimeUnit.MILLISECONDS); } finally { lock.unlock(); }
  }

  public synchronized void work() {
    lock.lock();
    try { n++; } finally { lock.unlock(); }
  }
}
