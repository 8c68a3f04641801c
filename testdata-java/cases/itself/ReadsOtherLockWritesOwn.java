// A read lock on one object and a write lock on another are no upgrade.
// expect: none
package itself.readsotherlockwritesown;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReadsOtherLockWritesOwn {
  private final ReadWriteLock source = new ReentrantReadWriteLock(), copy = new ReentrantReadWriteLock();
  private int n;

  public void sync() {
    source.readLock().lock();
    try {
      copy.writeLock().lock();
      try { n++; } finally { copy.writeLock().unlock(); }
    } finally { source.readLock().unlock(); }
  }
}
