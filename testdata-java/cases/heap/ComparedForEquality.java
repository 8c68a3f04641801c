// The comparison only turns equal accounts away, and picks no order.
// expect: deadlock
package heap.comparedforequality;

public class ComparedForEquality {
  public static final class Account {
    final long id;
    public Account(long id) { this.id = id; }
  }

  public void move(Account from, Account to) {
    if (Long.compare(from.id, to.id) == 0) return;
    synchronized (from) { synchronized (to) {} } // !
  }
}
