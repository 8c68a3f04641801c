// `main` audits only once the deposits of a phase have ended, by a latch, `invokeAll` or the executor's end.
// expect: none
package heap.auditsaftereachphase;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class AuditsAfterEachPhase {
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
    bank.add(account);
    ExecutorService pool = Executors.newFixedThreadPool(4);
    CountDownLatch done = new CountDownLatch(1);
    pool.execute(() -> {
      try {
        account.deposit();
      } finally {
        done.countDown();
      }
    });
    done.await();
    bank.audit();

    List<Callable<Void>> deposits = new ArrayList<>();
    deposits.add(() -> {
      account.deposit();
      return null;
    });
    pool.invokeAll(deposits);
    bank.audit();

    pool.execute(() -> account.deposit());
    pool.shutdown();
    pool.awaitTermination(1, TimeUnit.MINUTES);
    bank.audit();
  }
}
