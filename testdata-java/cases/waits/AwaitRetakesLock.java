// A timed await takes its lock again while the inner monitor is held.
// expect: deadlock
package waits.awaitretakeslock;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class AwaitRetakesLock {
  private final Lock lock = new ReentrantLock();
  private final Condition idle = lock.newCondition();
  private int n;

  public void pause() throws InterruptedException {
    lock.lock();
    try { synchronized (this) { idle.await(5, TimeUnit.MILLISECONDS); } } finally { lock.unlock(); } // !
  }

  public void work() {
    lock.lock();
    try { synchronized (this) { n++; } } finally { lock.unlock(); }
  }
}
