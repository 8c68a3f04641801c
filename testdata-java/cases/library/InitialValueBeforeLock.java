// The `get` is made with no lock held.
// expect: none
package library.initialvaluebeforelock;

public class InitialValueBeforeLock {
  private final Object registry = new Object();
  private final ThreadLocal<Integer> slot = ThreadLocal.withInitial(() -> { synchronized (registry) { return 1; } });

  public int mySlot() { return slot.get(); }

  public void reset() { synchronized (registry) { synchronized (this) {} } }
}
