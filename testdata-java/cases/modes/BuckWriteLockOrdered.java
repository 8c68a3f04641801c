// Buck's closeable lock is always taken before the monitor.
// expect: none
package modes.buckwritelockordered;

import com.facebook.buck.util.concurrent.AutoCloseableReadWriteUpdateLock;

public class BuckWriteLockOrdered {
  private final AutoCloseableReadWriteUpdateLock rules = new AutoCloseableReadWriteUpdateLock();
  private int n;

  public void parse() throws Exception {
    try (AutoCloseable held = rules.writeLock()) { synchronized (this) { n++; } }
  }

  public void invalidate() throws Exception {
    try (AutoCloseable held = rules.writeLock()) { n = 0; }
  }
}
