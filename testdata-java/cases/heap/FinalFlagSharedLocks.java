// Two objects with opposite flags share the locks.
// expect: deadlock
package heap.finalflagsharedlocks;

public class FinalFlagSharedLocks {
  private static final Object a = new Object(), b = new Object();
  private final boolean strict;

  public FinalFlagSharedLocks(boolean strict) { this.strict = strict; }

  public void one() { if (strict) synchronized (a) { synchronized (b) {} } }

  public void two() { if (!strict) synchronized (b) { synchronized (a) {} } }
}
