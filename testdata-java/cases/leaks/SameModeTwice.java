// One argument decides both the lock and the unlock.
// expect: none
package leaks.samemodetwice;

import java.util.concurrent.locks.*;

public class SameModeTwice {
  public enum Mode { SYNC, ASYNC }

  private final Lock lock = new ReentrantLock();
  private int n;

  public void post(Mode mode) {
    if (mode == Mode.SYNC) lock.lock();
    n++;
    if (mode == Mode.SYNC) lock.unlock();
  }
}
