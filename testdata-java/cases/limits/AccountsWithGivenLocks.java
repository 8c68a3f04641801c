// Each account is given a lock, and a transfer takes two.
// expect: deadlock
// known-miss: deadlock outside code may give all accounts one lock, so it is low
package limits.accountswithgivenlocks;

public class AccountsWithGivenLocks {
  public static class Account {
    private final Object lock;
    private int balance;

    public Account(Object lock) { this.lock = lock; }
  }

  public void transfer(Account from, Account to) {
    synchronized (from.lock) {
      synchronized (to.lock) { to.balance += from.balance; }
    }
  }
}
