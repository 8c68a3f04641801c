// The lock that the helper asserts is not the one that comes second.
// expect: deadlock
package locks.assertsotherlockinhelper;

public class AssertsOtherLockInHelper {
  private final Object state = new Object(), log = new Object(), other = new Object();

  private void assertLocked() { assert Thread.holdsLock(other); }

  public void update() { synchronized (state) { synchronized (log) {} } }

  public void report() {
    assertLocked();
    synchronized (log) { synchronized (state) {} }
  }
}
