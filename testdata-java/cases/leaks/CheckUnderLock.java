// The check throws with the lock held.
// expect: lock-leak
package leaks.checkunderlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CheckUnderLock {
  private final Lock lock = new ReentrantLock();
  public volatile Thread thread;

  public void run() {
    lock.lock();
    if (thread != null) throw new IllegalStateException();
    lock.unlock();
  }
}
