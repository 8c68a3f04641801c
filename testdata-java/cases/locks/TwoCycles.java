// Two cycles that share a lock but no edge are two findings.
// expect: deadlock
// expect: deadlock
package locks.twocycles;

public class TwoCycles {
  private final Object cache = new Object(), disk = new Object();
  private int n;

  public synchronized void get() { synchronized (cache) { n++; } } // !
  public void evict() { synchronized (cache) { synchronized (this) { n--; } } } // !
  public synchronized void save() { synchronized (disk) { n++; } } // !
  public void compact() { synchronized (disk) { synchronized (this) { n--; } } } // !
}
