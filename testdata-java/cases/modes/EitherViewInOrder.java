// Both threads take the read-write lock before the journal.
// expect: none
package modes.eitherviewinorder;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class EitherViewInOrder {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Object journal = new Object();

  public void visit(boolean isWriter) {
    Lock view = isWriter ? names.writeLock() : names.readLock();
    view.lock();
    try {
      synchronized (journal) {}
    } finally {
      view.unlock();
    }
  }

  public void compact() {
    names.writeLock().lock();
    try {
      synchronized (journal) {}
    } finally {
      names.writeLock().unlock();
    }
  }
}
