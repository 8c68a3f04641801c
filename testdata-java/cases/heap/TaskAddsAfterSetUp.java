// The task that makes the first deposit is the one that adds the account.
// expect: none
package heap.taskaddsaftersetup;

import java.util.ArrayList;
import java.util.List;

public class TaskAddsAfterSetUp {
  private static class Bank {
    private final List<Account> accounts = new ArrayList<>();

    synchronized void add(Account account) { accounts.add(account); }

    synchronized void log() {}

    synchronized void audit() { for (Account account : accounts) account.check(); }
  }

  private static class Account {
    private final Bank bank;

    Account(Bank bank) { this.bank = bank; }

    synchronized void deposit() { bank.log(); }

    synchronized void check() {}
  }

  public static void main(String[] arguments) throws InterruptedException {
    Bank bank = new Bank();
    Account account = new Account(bank);
    new Thread(() -> {
      account.deposit();
      bank.add(account);
    }).start();
    bank.audit();
  }
}
