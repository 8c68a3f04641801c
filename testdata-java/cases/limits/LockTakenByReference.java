// A helper runs a reference to `lockInterruptibly`, and so returns with the lock.
// expect: deadlock
// known-miss: deadlock only a release by a passed function counts
package limits.locktakenbyreference;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class LockTakenByReference {
  private interface Interruptible { void run() throws InterruptedException; }

  private final Lock first = new ReentrantLock();
  private final Lock second = new ReentrantLock();

  private static void unchecked(Interruptible step) {
    try {
      step.run();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public void forth() {
    first.lock();
    second.lock();
    second.unlock();
    first.unlock();
  }

  public void back() {
    unchecked(second::lockInterruptibly);
    first.lock();
    first.unlock();
    second.unlock();
  }
}
