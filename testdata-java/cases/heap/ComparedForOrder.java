// Only the smaller account is ever locked first.
// expect: none
package heap.comparedfororder;

public class ComparedForOrder {
  public static final class Account {
    final long id;
    public Account(long id) { this.id = id; }
  }

  public void move(Account from, Account to) {
    if (Long.compare(from.id, to.id) >= 0) return;
    synchronized (from) { synchronized (to) {} }
  }
}
