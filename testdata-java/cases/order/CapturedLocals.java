// Two local objects become shared when two threads capture them.
// expect: deadlock
package order.capturedlocals;

public class CapturedLocals {
  public static void race() {
    Object track = new Object(), pit = new Object();
    new Thread(() -> { synchronized (track) { synchronized (pit) { Thread.yield(); } } }).start(); // !
    new Thread(() -> { synchronized (pit) { synchronized (track) { Thread.yield(); } } }).start(); // !
  }
}
