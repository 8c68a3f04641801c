// The helper compares what changes, so two threads can sort the accounts differently.
// expect: deadlock
package order.helpercomparesbalances;

public class HelperComparesBalances {
  public static final class Account {
    private final int id;
    private int balance;

    public Account(int id) { this.id = id; }

    void add(int amount) { balance += amount; }

    boolean isBefore(Account other) { return balance < other.balance; }
  }

  public void move(Account from, Account to) {
    if (from.isBefore(to)) lock(from, to); else lock(to, from);
  }

  private static void lock(Account first, Account second) {
    synchronized (first) { synchronized (second) { second.add(1); } } // !
  }
}
