// Each method sorts its locks, but one up and the other down.
// expect: deadlock
// known-miss: deadlock any comparison counts as the one order
package limits.sortedoppositeways;

public class SortedOppositeWays {
  public static class Account {
    final int id;

    public Account(int id) { this.id = id; }
  }

  public void move(Account a, Account b) {
    synchronized (a.id < b.id ? a : b) { synchronized (a.id < b.id ? b : a) {} }
  }

  public void audit(Account a, Account b) {
    synchronized (a.id > b.id ? a : b) { synchronized (a.id > b.id ? b : a) {} }
  }
}
