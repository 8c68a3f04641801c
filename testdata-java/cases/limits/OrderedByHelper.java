// A helper compares the accounts, and the smaller is locked first.
// expect: none
// known-false-alarm: deadlock a comparison inside a callee is not seen
package limits.orderedbyhelper;

public class OrderedByHelper {
  public static final class Account {
    private final int id;
    public Account(int id) { this.id = id; }
    boolean isBefore(Account other) { return id < other.id; }
  }

  public void move(Account from, Account to) {
    if (from.isBefore(to)) lock(from, to); else lock(to, from);
  }

  private static void lock(Account first, Account second) {
    synchronized (first) { synchronized (second) {} }
  }
}
