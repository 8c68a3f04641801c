// The thread that has the connection needs the monitor to give it back.
// expect: wait-deadlock
// known-miss: wait-deadlock another method signals without the lock
package limits.onlyborrowercanreturn;

public class OnlyBorrowerCanReturn {
  private final Object pool = new Object();
  private boolean inUse;

  public void command() throws InterruptedException { borrow(); giveBack(); }
  public void storeCommand() throws InterruptedException { take(); put(); }

  private synchronized void borrow() throws InterruptedException { take(); }
  private synchronized void giveBack() { put(); }

  private void take() throws InterruptedException {
    synchronized (pool) { while (inUse) pool.wait(); inUse = true; }
  }
  private void put() { synchronized (pool) { inUse = false; pool.notifyAll(); } }
}
