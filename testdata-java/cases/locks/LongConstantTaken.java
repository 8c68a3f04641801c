// The argument is the large number for which the callee takes the second lock.
// expect: deadlock
package locks.longconstanttaken;

public class LongConstantTaken {
  private static final long URGENT = 1L << 40;

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } } // !

  public void send() { synchronized (queue) { route(URGENT); } } // !

  private void route(long kind) {
    if (kind == URGENT) { synchronized (log) {} }
  }
}
