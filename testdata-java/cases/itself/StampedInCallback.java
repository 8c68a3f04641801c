// A StampedLock's writer runs a lambda that writes again.
// expect: self-deadlock
package itself.stampedincallback;

import java.util.concurrent.locks.StampedLock;

public class StampedInCallback {
  private final StampedLock lock = new StampedLock();
  private int n;

  private void writing(Runnable body) {
    long stamp = lock.writeLock(); // !
    try { body.run(); } finally { lock.unlockWrite(stamp); }
  }

  public void reset() { writing(() -> n = 0); }
  public void restart() { writing(this::reset); } // !
}
