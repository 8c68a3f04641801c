// Taking the second lock is no way out of the method.
// expect: none
// flags: --confidence low
package leaks.secondlockbeforetry;

import java.util.concurrent.locks.*;

public class SecondLockBeforeTry {
  private final Lock outer = new ReentrantLock(), inner = new ReentrantLock();

  public void run(Runnable job) {
    outer.lock();
    inner.lock();
    try {
      job.run();
    } finally {
      inner.unlock();
      outer.unlock();
    }
  }
}
