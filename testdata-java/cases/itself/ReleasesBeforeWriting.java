// The reader lets go before it asks for the write lock.
// expect: none
package itself.releasesbeforewriting;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class ReleasesBeforeWriting {
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private final Lock read = lock.readLock(), write = lock.writeLock();
  private boolean stale;

  public void refresh() {
    read.lock();
    try {
      if (!stale) return;
    } finally { read.unlock(); }
    clear();
  }

  private void clear() {
    write.lock();
    try { stale = false; } finally { write.unlock(); }
  }
}
