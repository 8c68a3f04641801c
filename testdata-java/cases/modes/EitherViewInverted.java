// In either mode, the lock keeps out a writer that holds the journal.
// expect: deadlock
package modes.eitherviewinverted;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class EitherViewInverted {
  private final ReadWriteLock names = new ReentrantReadWriteLock();
  private final Object journal = new Object();

  public void visit(boolean isWriter) {
    Lock view = isWriter ? names.writeLock() : names.readLock();
    view.lock();
    try {
      synchronized (journal) {} // !
    } finally {
      view.unlock();
    }
  }

  public void compact() {
    synchronized (journal) {
      names.writeLock().lock(); // !
      names.writeLock().unlock();
    }
  }
}
