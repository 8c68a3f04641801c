// The helper takes the write lock, which guards both orders.
// expect: none
package modes.helperpickswrite;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class HelperPicksWrite {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Object blocks = new Object();
  private final Object leases = new Object();

  private void lock(boolean isWriter) {
    if (isWriter) names.writeLock().lock(); else names.readLock().lock();
  }

  private void unlock(boolean isWriter) {
    if (isWriter) names.writeLock().unlock(); else names.readLock().unlock();
  }

  public void report() {
    lock(false);
    try {
      synchronized (blocks) { synchronized (leases) {} }
    } finally {
      unlock(false);
    }
  }

  public void recover() {
    lock(true);
    try {
      synchronized (leases) { synchronized (blocks) {} }
    } finally {
      unlock(true);
    }
  }
}
