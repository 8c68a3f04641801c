// One way to the lock has not used the class yet.
// expect: class-init-deadlock
package init.sometimesusedbeforelock;

public class SometimesUsedBeforeLock {
  static final Object LOCK = new Object();

  public static class Table {
    static int size;

    static { synchronized (LOCK) { size = 1; } }

    public static void load() {}
  }

  public static int size(boolean isEager) {
    if (isEager) Table.load();
    synchronized (LOCK) { return Table.size; } // !
  }
}
