// The third thread releases its lock before it wants the joiner's.
// expect: none
package waits.waitpastlockholder;

public class WaitPastLockHolder {
  private final Object plan = new Object(), store = new Object();
  private int n;

  public void execute() throws InterruptedException {
    Thread writer = new Thread(() -> { synchronized (store) { n++; } });
    writer.start();
    synchronized (plan) { writer.join(); }
  }

  public void compact() {
    synchronized (store) { n = 0; }
    synchronized (plan) { n = 0; }
  }
}
