// Two children run at the same time.
// expect: deadlock
package order.siblingsoverlap;

public class SiblingsOverlap {
  public static void main(String[] arguments) throws InterruptedException {
    Object source = new Object(), target = new Object();
    Thread backup = new Thread(() -> { synchronized (source) { synchronized (target) { Thread.yield(); } } }); // !
    Thread restore = new Thread(() -> { synchronized (target) { synchronized (source) { Thread.yield(); } } }); // !
    backup.start();
    restore.start();
    backup.join();
    restore.join();
  }
}
