// A queued writer holds up the second reader for good.
// expect: deadlock
package modes.writerstaysqueued;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class WriterStaysQueued {
  private final ReadWriteLock gate = new ReentrantReadWriteLock();
  private final Object state = new Object();

  public void forward() {
    gate.readLock().lock();
    try { synchronized (state) {} } finally { gate.readLock().unlock(); }
  }

  public void back() {
    synchronized (state) {
      gate.readLock().lock();
      gate.readLock().unlock();
    }
  }

  public void stop() throws InterruptedException {
    gate.writeLock().lock();
    gate.writeLock().unlock();
  }
}
