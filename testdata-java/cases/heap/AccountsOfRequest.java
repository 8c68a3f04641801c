// Two requests can name the same accounts in opposite roles.
// expect: deadlock
// says: `Transfer.from` is another thread's `Transfer.to`
package heap.accountsofrequest;

public class AccountsOfRequest {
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
    synchronized (transfer.from()) { synchronized (transfer.to()) {} } // !
  }
}
