// The constructor puts the accounts in order.
// expect: none
package heap.tasksortsitsaccounts;

public class TaskSortsItsAccounts implements Runnable {
  public static class Account {
    final int number;

    public Account(int number) { this.number = number; }
  }

  private final Account from;
  private final Account to;

  public TaskSortsItsAccounts(Account from, Account to) {
    this.from = from.number < to.number ? from : to;
    this.to = from.number < to.number ? to : from;
  }

  public void run() { synchronized (from) { synchronized (to) {} } }
}
