// The asserted lock is held already, so taking it is re-entry.
// expect: none
package locks.assertedguard;

import com.example.platform.ThreadUtils;

public class AssertedGuard {
  private final Object state = new Object();
  private int n;

  public void advance() {
    ThreadUtils.assertHoldsLock(this);
    synchronized (state) { bump(); }
  }

  private synchronized void bump() { n++; }
  public synchronized void reset() { synchronized (state) { n = 0; } }
}
