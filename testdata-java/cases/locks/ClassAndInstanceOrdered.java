// The class lock is always taken before an instance's monitor.
// expect: none
package locks.classandinstanceordered;

public class ClassAndInstanceOrdered {
  private static int issued;
  private int id;

  private static synchronized int nextId() { return ++issued; }

  public void assign() {
    int next = nextId();
    synchronized (this) { id = next; }
  }

  public static synchronized void revoke(ClassAndInstanceOrdered ticket) {
    synchronized (ticket) { ticket.id = 0; }
  }
}
