// The exception leaves the block, and so the lock, before the handler takes the other.
// expect: none
package locks.throwreleases;

public class ThrowReleases {
  private final Object account = new Object(), audit = new Object();
  private int balance, refusals;

  public void withdraw(int amount) {
    try {
      synchronized (account) {
        if (amount > balance) throw new IllegalStateException();
        balance -= amount;
      }
    } catch (IllegalStateException e) {
      synchronized (audit) { refusals++; }
    }
  }

  public int report() { synchronized (audit) { synchronized (account) { return balance + refusals; } } }
}
