// The joined thread wants a lock that a third thread holds while it wants the joiner's.
// expect: wait-deadlock
package waits.waitthroughlockholder;

public class WaitThroughLockHolder {
  private final Object plan = new Object(), store = new Object();
  private int n;

  public void execute() throws InterruptedException {
    Thread writer = new Thread(() -> { synchronized (store) { n++; } }); // !
    writer.start();
    synchronized (plan) { writer.join(); } // !
  }

  public void compact() {
    synchronized (store) { synchronized (plan) { n = 0; } } // !
  }
}
