// A reader waits behind a queued writer, which waits for another reader.
// expect: deadlock
package modes.queuedwriter;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class QueuedWriter {
  private final ReadWriteLock routes = new ReentrantReadWriteLock(), limits = new ReentrantReadWriteLock();
  private int n;

  public synchronized int lookup() {
    routes.readLock().lock(); // !
    try { return n; } finally { routes.readLock().unlock(); }
  }

  public void trace() {
    routes.readLock().lock();
    try { synchronized (this) { n++; } } finally { routes.readLock().unlock(); } // !
  }

  public void update() {
    routes.writeLock().lock();
    try { n = 0; } finally { routes.writeLock().unlock(); }
  }
}
