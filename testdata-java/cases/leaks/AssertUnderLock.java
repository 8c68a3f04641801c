// A failed assertion is no planned way out.
// expect: none
package leaks.assertunderlock;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class AssertUnderLock {
  private final Lock lock = new ReentrantLock();
  public volatile Thread thread;

  public void run() {
    lock.lock();
    assert thread == null;
    lock.unlock();
  }
}
