// Each way to the lock has used the class, so nobody waits for it under the lock.
// expect: none
package init.usedbeforelock;

public class UsedBeforeLock {
  static final Object LOCK = new Object();

  public static class Table {
    static int size;

    static { synchronized (LOCK) { size = 1; } }

    public static void load() {}
  }

  public static int size() {
    Table.load();
    synchronized (LOCK) { return Table.size; }
  }
}
