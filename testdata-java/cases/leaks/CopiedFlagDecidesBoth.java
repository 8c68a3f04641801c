// A copy of a flag decides the lock and its release, whatever a callee does to the field.
// expect: none
package leaks.copiedflagdecidesboth;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class CopiedFlagDecidesBoth {
  private final Lock lock = new ReentrantLock();
  private boolean isShared;

  public void share() { isShared = true; }

  private void reset() { isShared = false; }

  public void flush() {
    boolean locks = isShared;
    if (locks) {
      lock.lock();
      reset();
    }
    try {
      System.out.flush();
    } finally {
      if (locks) lock.unlock();
    }
  }
}
