// The wait under the lock throws no checked exception, whatever the method declares.
// expect: none
package leaks.uninterruptiblewait;

import java.util.concurrent.locks.*;

public class UninterruptibleWait {
  private final Lock lock = new ReentrantLock();
  private final Condition ready = lock.newCondition();

  public void await() throws InterruptedException {
    lock.lock();
    ready.awaitUninterruptibly();
    lock.unlock();
  }
}
