// The class lock and an instance's monitor are two locks, taken in both orders.
// expect: deadlock
package locks.classandinstance;

public class ClassAndInstance {
  private static int issued;
  private int id;

  private static synchronized int nextId() { return ++issued; }
  public synchronized void assign() { id = nextId(); } // !

  public static synchronized void revoke(ClassAndInstance ticket) {
    synchronized (ticket) { ticket.id = 0; } // !
  }
}
