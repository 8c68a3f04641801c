// The constant picks the write lock, which guards both orders.
// expect: none
package modes.constantpickswriteview;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ConstantPicksWriteView {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Object blocks = new Object();
  private final Object leases = new Object();

  private void nest(boolean isWriter, Object outer, Object inner) {
    Lock view = isWriter ? names.writeLock() : names.readLock();
    view.lock();
    try {
      synchronized (outer) { synchronized (inner) {} }
    } finally {
      view.unlock();
    }
  }

  public void report() { nest(false, blocks, leases); }

  public void recover() { nest(true, leases, blocks); }
}
