// A helper compares the accounts, and the smaller is locked first.
// expect: none
package order.orderedbyhelper;

public class OrderedByHelper {
  public static final class Account {
    private final int id;
    private int balance;

    public Account(int id) { this.id = id; }

    void add(int amount) { balance += amount; }

    boolean isBefore(Account other) { return id < other.id; }
  }

  public void move(Account from, Account to) {
    if (from.isBefore(to)) lock(from, to); else lock(to, from);
  }

  private static void lock(Account first, Account second) {
    synchronized (first) { synchronized (second) { second.add(1); } }
  }
}
