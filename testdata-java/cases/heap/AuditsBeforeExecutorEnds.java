// `main` audits while a deposit may still be running.
// expect: deadlock
package heap.auditsbeforeexecutorends;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class AuditsBeforeExecutorEnds {
  private static class Bank {
    private final List<Account> accounts = new ArrayList<>();

    synchronized void add(Account account) { accounts.add(account); }

    synchronized void log() {}

    synchronized void audit() { for (Account account : accounts) account.check(); }
  }

  private static class Account {
    private final Bank bank;

    Account(Bank bank) { this.bank = bank; }

    synchronized void deposit() { bank.log(); } // !

    synchronized void check() {}
  }

  public static void main(String[] arguments) throws InterruptedException {
    Bank bank = new Bank();
    Account account = new Account(bank);
    bank.add(account);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    pool.execute(() -> account.deposit());
    pool.shutdown();
    bank.audit();
    pool.awaitTermination(1, TimeUnit.DAYS);
  }
}
