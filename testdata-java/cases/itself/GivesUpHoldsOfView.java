// A loop gives up every read hold before the write lock is taken.
// expect: none
package itself.givesupholdsofview;

import java.util.concurrent.locks.ReentrantReadWriteLock;

public class GivesUpHoldsOfView {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();

  public void get() {
    lock.readLock().lock();
    try { fill(); } finally { lock.readLock().unlock(); }
  }

  private void fill() {
    int holds = lock.getReadHoldCount();
    for (int i = 0; i < holds; i++) lock.readLock().unlock();
    lock.writeLock().lock();
    try {
      for (int i = 0; i < holds; i++) lock.readLock().lock();
    } finally {
      lock.writeLock().unlock();
    }
  }
}
