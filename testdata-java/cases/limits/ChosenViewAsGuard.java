// Both threads hold only the read lock, which keeps neither out.
// expect: deadlock
// known-miss: deadlock a view that an expression picks counts as exclusive
package limits.chosenviewasguard;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ChosenViewAsGuard {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Object blocks = new Object();
  private final Object leases = new Object();

  public void report(boolean isWriter, boolean isForward) {
    Lock view = isWriter ? names.writeLock() : names.readLock();
    view.lock();
    try {
      if (isForward) {
        synchronized (blocks) { synchronized (leases) {} }
      } else {
        synchronized (leases) { synchronized (blocks) {} }
      }
    } finally {
      view.unlock();
    }
  }
}
