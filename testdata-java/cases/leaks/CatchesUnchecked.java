// Only an unchecked exception leads to the handler that returns with the lock.
// expect: none
package leaks.catchesunchecked;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CatchesUnchecked {
  private final Lock lock = new ReentrantLock();
  public volatile int count;

  public void init() {
    try {
      lock.lock();
      step();
      lock.unlock();
    } catch (Exception failure) {
      count = 0;
    }
  }

  private void step() { count++; }
}
