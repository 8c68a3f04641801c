// Every return keeps one of the two modes, for the caller to release.
// expect: none
package leaks.takeseithermode;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class TakesEitherMode {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private volatile boolean isClosed;

  public void begin(boolean writes) {
    if (writes) lock.writeLock().lock(); else lock.readLock().lock();
    if (isClosed) {
      if (writes) lock.writeLock().unlock(); else lock.readLock().unlock();
      throw new IllegalStateException();
    }
  }
}
