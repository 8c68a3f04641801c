// The auditor cannot find the account until after its first deposit.
// expect: none
package heap.mainaddsaftersetup;

import java.util.ArrayList;
import java.util.List;

public class MainAddsAfterSetUp {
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
    new Thread(() -> bank.audit()).start();
    account.deposit();
    bank.add(account);
  }
}
