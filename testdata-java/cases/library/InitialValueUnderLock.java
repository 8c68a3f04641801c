// A thread's first `get` takes the registry's lock.
// expect: deadlock
package library.initialvalueunderlock;

public class InitialValueUnderLock {
  private final Object registry = new Object();
  private final ThreadLocal<Integer> slot = ThreadLocal.withInitial(() -> { synchronized (registry) { return 1; } });

  public synchronized int mySlot() { return slot.get(); }

  public void reset() { synchronized (registry) { synchronized (this) {} } }
}
