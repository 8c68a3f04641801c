// A writer may take the read lock too, and then signal.
// expect: none
package itself.signalsunderbothmodes;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

public class SignalsUnderBothModes {
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final CountDownLatch written = new CountDownLatch(1);

  public void reset() {
    lock.writeLock().lock();
    try { append(); } finally { lock.writeLock().unlock(); }
  }

  private void append() {
    lock.readLock().lock();
    try { Sink.of(written).done(); } finally { lock.readLock().unlock(); }
  }

  public void await() throws InterruptedException { written.await(); }

  private interface Sink {
    void done();

    static Sink of(CountDownLatch latch) { return latch::countDown; }
  }
}
