// A read lock does not make the write lock held.
// expect: self-deadlock
package itself.upgradesunlesswriting;

import java.util.concurrent.locks.ReentrantReadWriteLock;

public class UpgradesUnlessWriting {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();

  public void refresh() {
    lock.readLock().lock();
    try {
      if (lock.isWriteLockedByCurrentThread()) return;
      lock.writeLock().lock(); // !
      lock.writeLock().unlock();
    } finally {
      lock.readLock().unlock();
    }
  }
}
