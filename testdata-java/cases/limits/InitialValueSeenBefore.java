// The first `get` has worked the value out, with no lock held.
// expect: none
// known-false-alarm: deadlock any `get` may be a thread's first
package limits.initialvalueseenbefore;

public class InitialValueSeenBefore {
  private final Object registry = new Object();
  private final ThreadLocal<Integer> slot = ThreadLocal.withInitial(() -> { synchronized (registry) { return 1; } });

  public int mySlot() {
    slot.get();
    synchronized (this) { return slot.get(); }
  }

  public void reset() { synchronized (registry) { synchronized (this) {} } }
}
