// The loop gives one lock to all accounts.
// expect: none
package heap.onelockforallinloop;

import java.util.ArrayList;
import java.util.List;

public class OneLockForAllInLoop {
  public static class Account {
    private final Object lock;

    private Account(Object lock) { this.lock = lock; }
  }

  public final List<Account> accounts = new ArrayList<>();

  public OneLockForAllInLoop() {
    Object lock = new Object();
    for (int count = 0; count < 4; count++) accounts.add(new Account(lock));
  }

  public void transfer(Account from, Account to) { synchronized (from.lock) { synchronized (to.lock) {} } }
}
