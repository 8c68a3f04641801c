// All accounts are given one lock.
// expect: none
package heap.onelockbyconstructor;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OneLockByConstructor {
  private static final Lock SHARED = new ReentrantLock();

  public static class Account {
    private final Lock lock;

    public Account() { this(SHARED); }

    private Account(Lock lock) { this.lock = lock; }
  }

  public void transfer(Account from, Account to) {
    from.lock.lock();
    try {
      to.lock.lock();
      to.lock.unlock();
    } finally {
      from.lock.unlock();
    }
  }
}
