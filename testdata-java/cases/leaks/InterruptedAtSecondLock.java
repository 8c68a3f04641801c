// An interrupt while waiting for the second lock leaves the first held.
// expect: lock-leak
package leaks.interruptedatsecondlock;

import java.util.concurrent.locks.*;

public class InterruptedAtSecondLock {
  private final Lock outer = new ReentrantLock(), inner = new ReentrantLock();

  public void both() throws InterruptedException {
    outer.lock(); // !
    inner.lockInterruptibly();
    inner.unlock();
    outer.unlock();
  }
}
