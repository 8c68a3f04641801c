// The exception leaves the monitor, but not the lock.
// expect: lock-leak
package leaks.throwsinsidemonitor;

import java.util.concurrent.locks.*;

public class ThrowsInsideMonitor {
  private final Lock lock = new ReentrantLock();
  private boolean isClosed;

  public synchronized void close() { isClosed = true; }

  public void check() throws Exception {
    lock.lock();
    synchronized (this) { if (isClosed) throw new Exception("closed"); }
    lock.unlock();
  }
}
