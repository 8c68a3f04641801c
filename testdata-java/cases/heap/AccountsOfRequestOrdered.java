// The accounts of a request are locked in the order of their numbers.
// expect: none
package heap.accountsofrequestordered;

public class AccountsOfRequestOrdered {
  public static final class Account {
    final int id;
    public Account(int id) { this.id = id; }
  }

  public static final class Transfer {
    private final Account from, to;
    public Transfer(Account from, Account to) { this.from = from; this.to = to; }
    public Account from() { return from; }
    public Account to() { return to; }
  }

  public void run(Transfer transfer) {
    if (transfer.from().id < transfer.to().id) {
      synchronized (transfer.from()) { synchronized (transfer.to()) {} }
    } else {
      synchronized (transfer.to()) { synchronized (transfer.from()) {} }
    }
  }
}
