// Each call has its own locks, so the join orders all that use them.
// expect: none
package order.joinedonownlocks;

public class JoinedOnOwnLocks {
  public void roundTrip() throws InterruptedException {
    Object source = new Object(), target = new Object();
    Thread backup = new Thread(() -> { synchronized (source) { synchronized (target) { Thread.yield(); } } });
    backup.start();
    backup.join();
    synchronized (target) { synchronized (source) { Thread.yield(); } }
  }
}
