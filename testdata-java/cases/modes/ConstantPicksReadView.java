// The constant picks the read lock for both threads, which keeps neither out.
// expect: deadlock
package modes.constantpicksreadview;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ConstantPicksReadView {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Object blocks = new Object();
  private final Object leases = new Object();

  private void nest(boolean isWriter, Object outer, Object inner) {
    Lock view = isWriter ? names.writeLock() : names.readLock();
    view.lock();
    try {
      synchronized (outer) { synchronized (inner) {} } // !
    } finally {
      view.unlock();
    }
  }

  public void report() { nest(false, blocks, leases); }

  public void recover() { nest(false, leases, blocks); }
}
