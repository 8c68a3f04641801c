// A reader asks for the write lock, through views kept in fields.
// expect: self-deadlock
package itself.upgradethroughviews;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class UpgradeThroughViews {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private final Lock read = lock.readLock(), write = lock.writeLock();
  private boolean stale;

  public void refresh() {
    read.lock();
    try {
      if (!stale) return;
      clear(); // !
    } finally { read.unlock(); }
  }

  private void clear() {
    write.lock(); // !
    try { stale = false; } finally { write.unlock(); }
  }
}
