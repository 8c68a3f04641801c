// Before Java 11 a nested class reaches private members through synthetic accessors.
// expect: deadlock
package locks.accessors;

public class Accessors {
  private final Object index = new Object();
  private int rows;

  private synchronized void count() { rows++; }
  public synchronized void rebuild() { synchronized (index) { rows = 0; } } // !

  public class Cursor {
    public void insert() {
      synchronized (index) { count(); } // !
    }
  }
}
