// The innermost class takes the outermost object's locks in its order.
// expect: none
package locks.twolevelsinordered;

public class TwoLevelsInOrdered {
  private final Object catalog = new Object();
  private int version;

  public synchronized void migrate() { synchronized (catalog) { version++; } }

  public class Table {
    public class Row {
      public void update() {
        synchronized (TwoLevelsInOrdered.this) {
          synchronized (catalog) { version++; }
        }
      }
    }
  }
}
