// The second thread makes one of its locks for itself.
// expect: none
package order.separatelocals;

public class SeparateLocals {
  public static void race() {
    Object track = new Object(), pit = new Object();
    new Thread(() -> { synchronized (track) { synchronized (pit) { Thread.yield(); } } }).start();
    new Thread(() -> { synchronized (new Object()) { synchronized (track) { Thread.yield(); } } }).start();
  }
}
