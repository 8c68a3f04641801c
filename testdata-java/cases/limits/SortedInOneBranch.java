// The fast branch does not sort.
// expect: deadlock
// known-miss: deadlock the sorted call stands for the other
package limits.sortedinonebranch;

public class SortedInOneBranch {
  public static class Account {
    final int id;

    public Account(int id) { this.id = id; }
  }

  private void both(Account a, Account b) { synchronized (a) { synchronized (b) {} } }

  public void move(Account a, Account b, boolean isCareful) {
    if (isCareful) {
      if (a.id < b.id) both(a, b);
      else both(b, a);
    } else {
      both(a, b);
    }
  }
}
