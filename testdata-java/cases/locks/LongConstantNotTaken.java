// The two numbers differ only above their lowest 32 bits.
// expect: none
package locks.longconstantnottaken;

public class LongConstantNotTaken {
  private static final long URGENT = 1L << 40;

  private final Object queue = new Object();
  private final Object log = new Object();

  public void flush() { synchronized (log) { synchronized (queue) {} } }

  public void send() { synchronized (queue) { route(2 * URGENT); } }

  private void route(long kind) {
    if (kind == URGENT) { synchronized (log) {} }
  }
}
