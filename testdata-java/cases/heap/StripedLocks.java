// An element of an array of locks is taken both before and after the table's lock.
// expect: deadlock
package heap.stripedlocks;

public class StripedLocks {
  private final Object[] stripes = {new Object(), new Object(), new Object(), new Object()};
  private int size;

  public void put(int hash) {
    synchronized (stripes[hash & 3]) { synchronized (this) { size++; } } // !
  }

  public synchronized void clear() {
    for (Object stripe : stripes) {
      synchronized (stripe) { size = 0; } // !
    }
  }
}
