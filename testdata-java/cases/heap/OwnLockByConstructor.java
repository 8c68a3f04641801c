// Each account is given a new lock, so two transfers can cross.
// expect: deadlock
package heap.ownlockbyconstructor;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class OwnLockByConstructor {
  private static final Lock SHARED = new ReentrantLock();

  public static class Account {
    private final Lock lock;

    public Account() { this(new ReentrantLock()); }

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
