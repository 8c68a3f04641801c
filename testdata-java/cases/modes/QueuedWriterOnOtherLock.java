// The only writer is of another lock, so the readers never queue.
// expect: none
package modes.queuedwriteronotherlock;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class QueuedWriterOnOtherLock {
  private final ReadWriteLock routes = new ReentrantReadWriteLock(), limits = new ReentrantReadWriteLock();
  private int n;

  public synchronized int lookup() {
    routes.readLock().lock();
    try { return n; } finally { routes.readLock().unlock(); }
  }

  public void trace() {
    routes.readLock().lock();
    try { synchronized (this) { n++; } } finally { routes.readLock().unlock(); }
  }

  public void update() {
    limits.writeLock().lock();
    try { n = 0; } finally { limits.writeLock().unlock(); }
  }
}
