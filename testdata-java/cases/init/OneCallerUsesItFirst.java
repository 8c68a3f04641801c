// Only one of the callers has used the class before the lock is taken.
// expect: class-init-deadlock
package init.onecallerusesitfirst;

public class OneCallerUsesItFirst {
  static final Object LOCK = new Object();

  public static class Table {
    static int size;

    static { synchronized (LOCK) { size = 1; } }

    public static void load() {}
  }

  public static int warmSize() {
    Table.load();
    return lockedSize();
  }

  public static int size() { return lockedSize(); }

  private static int lockedSize() { synchronized (LOCK) { return Table.size; } } // !
}
