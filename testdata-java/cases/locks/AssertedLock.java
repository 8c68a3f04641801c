// assertHoldsLock says that the caller holds the lock.
// expect: deadlock
package locks.assertedlock;

import com.example.platform.ThreadUtils;

public class AssertedLock {
  private final Object state = new Object();
  private int n;

  public void advance() {
    ThreadUtils.assertHoldsLock(state);
    synchronized (this) { n++; } // !
  }

  public synchronized void reset() { synchronized (state) { n = 0; } } // !
}
