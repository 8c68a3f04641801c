// `getClass()` is the lock of the static method.
// expect: deadlock
package locks.ownclassafterlock;

public class OwnClassAfterLock {
  private final Object log = new Object();

  public static synchronized void reset(OwnClassAfterLock one) { synchronized (one.log) {} }

  public void add() { synchronized (log) { synchronized (getClass()) {} } }
}
