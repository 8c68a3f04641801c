// Accessors that lead to the locks in one order are no cycle.
// expect: none
package locks.accessorsordered;

public class AccessorsOrdered {
  private final Object index = new Object();
  private int rows;

  private synchronized void count() { rows++; }
  public synchronized void rebuild() { synchronized (index) { rows = 0; } }

  public class Cursor {
    public void insert() {
      synchronized (AccessorsOrdered.this) { synchronized (index) { count(); } }
    }
  }
}
