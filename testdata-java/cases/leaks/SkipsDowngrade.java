// The early return keeps the write lock, where the other keeps the read lock.
// expect: lock-leak
package leaks.skipsdowngrade;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class SkipsDowngrade {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private volatile boolean isLoaded;

  public void beginRead() {
    lock.writeLock().lock(); // !
    if (isLoaded) return;
    lock.readLock().lock();
    lock.writeLock().unlock();
  }
}
