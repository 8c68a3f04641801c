// The join orders one call, but two calls share the locks.
// expect: deadlock
package order.joinedbutcalledtwice;

public class JoinedButCalledTwice {
  private final Object source = new Object(), target = new Object();

  public void roundTrip() throws InterruptedException {
    Thread backup = new Thread(() -> { synchronized (source) { synchronized (target) { Thread.yield(); } } }); // !
    backup.start();
    backup.join();
    synchronized (target) { synchronized (source) { Thread.yield(); } } // !
  }
}
