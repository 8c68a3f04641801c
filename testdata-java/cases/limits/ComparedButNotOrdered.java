// Both sides of the comparison lock in the order of the arguments.
// expect: deadlock
// known-miss: deadlock any comparison of the two counts as an order
package limits.comparedbutnotordered;

public class ComparedButNotOrdered {
  public static final class Account {
    final int id;
    public Account(int id) { this.id = id; }
  }

  public void move(Account from, Account to) {
    if (from.id < to.id) {
      synchronized (from) { synchronized (to) {} }
    } else {
      synchronized (from) { synchronized (to) {} }
    }
  }
}
