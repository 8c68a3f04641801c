// The table's lock is always taken before a stripe.
// expect: none
package heap.stripedlocksordered;

public class StripedLocksOrdered {
  private final Object[] stripes = {new Object(), new Object(), new Object(), new Object()};
  private int size;

  public void put(int hash) {
    synchronized (this) { synchronized (stripes[hash & 3]) { size++; } }
  }

  public synchronized void clear() {
    for (Object stripe : stripes) {
      synchronized (stripe) { size = 0; }
    }
  }
}
