// Buck's closeable lock is taken by the call that returns its token.
// expect: deadlock
package modes.buckwritelock;

import com.facebook.buck.util.concurrent.AutoCloseableReadWriteUpdateLock;

public class BuckWriteLock {
  private final AutoCloseableReadWriteUpdateLock rules = new AutoCloseableReadWriteUpdateLock();
  private int n;

  public void parse() throws Exception {
    try (AutoCloseable held = rules.writeLock()) { synchronized (this) { n++; } } // !
  }

  public synchronized void invalidate() throws Exception {
    try (AutoCloseable held = rules.writeLock()) { n = 0; } // !
  }
}
