// The second child starts after the first is joined.
// expect: none
package order.siblingsinturn;

public class SiblingsInTurn {
  public static void main(String[] arguments) throws InterruptedException {
    Object source = new Object(), target = new Object();
    Thread backup = new Thread(() -> { synchronized (source) { synchronized (target) { Thread.yield(); } } });
    Thread restore = new Thread(() -> { synchronized (target) { synchronized (source) { Thread.yield(); } } });
    backup.start();
    backup.join();
    restore.start();
    restore.join();
  }
}
