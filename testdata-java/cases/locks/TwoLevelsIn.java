// A class two levels in reaches the outermost object through this$1 and this$0.
// expect: deadlock
package locks.twolevelsin;

public class TwoLevelsIn {
  private final Object catalog = new Object();
  private int version;

  public synchronized void migrate() { synchronized (catalog) { version++; } } // !

  public class Table {
    public class Row {
      public void update() {
        synchronized (catalog) {
          synchronized (TwoLevelsIn.this) { version++; } // !
        }
      }
    }
  }
}
