// Each transaction has a flag of its own, and all share the manager's locks.
// expect: deadlock
package order.claimofeachtransaction;

import java.util.concurrent.atomic.AtomicBoolean;

public class ClaimOfEachTransaction {
  private final Object log = new Object(), table = new Object();

  public Transaction begin() { return new Transaction(); }

  public class Transaction {
    private final AtomicBoolean isOver = new AtomicBoolean();

    private boolean end() { return isOver.compareAndSet(false, true); }

    public void commit() { if (end()) synchronized (log) { synchronized (table) {} } }

    public void abort() { if (end()) synchronized (table) { synchronized (log) {} } }
  }
}
