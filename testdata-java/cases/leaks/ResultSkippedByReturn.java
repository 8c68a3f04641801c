// An early return passes the handle by.
// expect: lock-leak
package leaks.resultskippedbyreturn;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class ResultSkippedByReturn {
  public abstract static class Handle { abstract void release(); }

  public static class Idle extends Handle { void release() {} }

  private Handle current = new Idle();
  private final Lock lock = new ReentrantLock();
  private volatile boolean isClosed = true;

  private Handle open() {
    lock.lock();
    if (isClosed) { lock.unlock(); throw new IllegalStateException(); }
    return current;
  }

  public void start() {
    current = new Handle() { void release() { lock.unlock(); } };
    isClosed = false;
  }

  public void use(boolean isWanted) {
    if (isWanted) {
      Handle handle = open();
      if (handle.hashCode() == 0) return;
      handle.release();
    }
  }
}
