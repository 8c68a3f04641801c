// The helper takes the read lock for both threads, which keeps neither out.
// expect: deadlock
package modes.helperpicksread;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class HelperPicksRead {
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
      synchronized (blocks) { synchronized (leases) {} } // !
    } finally {
      unlock(false);
    }
  }

  public void recover() {
    lock(false);
    try {
      synchronized (leases) { synchronized (blocks) {} } // !
    } finally {
      unlock(false);
    }
  }
}
