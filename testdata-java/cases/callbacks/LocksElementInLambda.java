// Only the lambda's parameter says that the elements are accounts.
// expect: deadlock
package callbacks.lockselementinlambda;

import java.util.ArrayList;
import java.util.List;

public class LocksElementInLambda {
  public static class Account {
    private final LocksElementInLambda bank;

    public Account(LocksElementInLambda bank) { this.bank = bank; }

    public synchronized void close() { bank.remove(this); }
  }

  private final List<Account> accounts = new ArrayList<>();

  public synchronized void add(Account account) { accounts.add(account); }

  synchronized void remove(Account account) { accounts.remove(account); }

  public synchronized void audit() {
    accounts.forEach(account -> { synchronized (account) {} }); // !
  }
}
