// A helper asserts the lock, so taking it later is re-entry.
// expect: none
package locks.assertslockinhelper;

public class AssertsLockInHelper {
  private final Object state = new Object(), log = new Object(), other = new Object();

  private void assertLocked() { assert Thread.holdsLock(state); }

  public void update() { synchronized (state) { synchronized (log) {} } }

  public void report() {
    assertLocked();
    synchronized (log) { synchronized (state) {} }
  }
}
