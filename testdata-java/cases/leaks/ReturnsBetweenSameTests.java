// The same tests decide the lock and the unlock, but a return lies between.
// expect: lock-leak
package leaks.returnsbetweensametests;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ReturnsBetweenSameTests {
  private final Lock lock = new ReentrantLock();

  public void handle(boolean isWrite, boolean isShared, Runnable work) {
    if (isWrite || isShared) lock.lock(); // !
    if (work == null) return;
    if (isWrite || isShared) lock.unlock();
  }
}
