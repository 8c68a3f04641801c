// The second lock is taken only on a path that ends in a throw.
// expect: deadlock
package locks.beforethrow;

public class BeforeThrow {
  private final Object account = new Object(), audit = new Object();
  private int balance, refusals;

  public void withdraw(int amount) {
    synchronized (account) {
      if (amount > balance) {
        synchronized (audit) { refusals++; } // !
        throw new IllegalStateException();
      }
      balance -= amount;
    }
  }

  public int report() { synchronized (audit) { synchronized (account) { return balance + refusals; } } } // !
}
