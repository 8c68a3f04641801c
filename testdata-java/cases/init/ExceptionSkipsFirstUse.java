// An exception can skip the use of the class that comes before the lock.
// expect: class-init-deadlock
package init.exceptionskipsfirstuse;

public class ExceptionSkipsFirstUse {
  static final Object LOCK = new Object();

  public static class Table {
    static int size;

    static { synchronized (LOCK) { size = 1; } }

    public static void load(int hint) {}
  }

  public static int size(String hint) {
    try {
      Table.load(Integer.parseInt(hint));
    } catch (NumberFormatException ignored) {
    }
    synchronized (LOCK) { return Table.size; } // !
  }
}
