// The pool is filled before use, and then its users give each other the permit.
// expect: none
// known-false-alarm: wait-deadlock only the release under the write lock counts as a signal
package limits.permitofpool;

import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class PermitOfPool {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final Semaphore available = new Semaphore(0);

  public void fill() {
    lock.writeLock().lock();
    try { available.release(); } finally { lock.writeLock().unlock(); }
  }

  public void use(Runnable work) {
    lock.readLock().lock();
    try {
      available.acquireUninterruptibly();
      try { work.run(); } finally { available.release(); }
    } finally {
      lock.readLock().unlock();
    }
  }
}
