// The only writer leaves the queue after a while, and the readers go on.
// expect: none
package modes.writergivesup;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class WriterGivesUp {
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
    if (gate.writeLock().tryLock(1, TimeUnit.SECONDS)) gate.writeLock().unlock();
  }
}
