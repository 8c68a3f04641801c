// A subtype of Lock passes its calls on to another lock.
// expect: deadlock
// known-miss: deadlock a subtype of Lock counts as a lock of its own
package limits.lockthatdelegates;

import java.util.concurrent.locks.ReentrantLock;

public class LockThatDelegates {
  private final ReentrantLock raw = new ReentrantLock();
  private final ReentrantLock timed = new ReentrantLock() {
    @Override public void lock() { raw.lock(); }

    @Override public void unlock() { raw.unlock(); }
  };

  public synchronized void one() { timed.lock(); timed.unlock(); }

  public void two() {
    raw.lock();
    try { synchronized (this) {} } finally { raw.unlock(); }
  }
}
