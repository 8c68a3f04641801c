// Outside code can make one task for each direction.
// expect: deadlock
package heap.taskoftwoaccounts;

public class TaskOfTwoAccounts implements Runnable {
  public static class Account {
    final int number;

    public Account(int number) { this.number = number; }
  }

  private final Account from;
  private final Account to;

  public TaskOfTwoAccounts(Account from, Account to) {
    this.from = from;
    this.to = to;
  }

  public void run() { synchronized (from) { synchronized (to) {} } }
}
