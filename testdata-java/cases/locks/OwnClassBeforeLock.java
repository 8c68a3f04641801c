// Both methods lock the class first.
// expect: none
package locks.ownclassbeforelock;

public class OwnClassBeforeLock {
  private final Object log = new Object();

  public static synchronized void reset(OwnClassBeforeLock one) { synchronized (one.log) {} }

  public void add() { synchronized (getClass()) { synchronized (log) { reset(this); } } }
}
