// The message starts at the callers, since one line of the helper takes both locks.
// expect: deadlock
// says: from `BothLocksInOneHelper.deposit`
package order.bothlocksinonehelper;

public class BothLocksInOneHelper {
  private final Object accounts = new Object();
  private final Object audit = new Object();

  private static void with(Object lock, Runnable work) { synchronized (lock) { work.run(); } }

  public void deposit() { with(accounts, () -> with(audit, () -> {})); }

  public void review() { with(audit, () -> with(accounts, () -> {})); }
}
