// An instance main runs once, so what it does before a start meets no thread.
// expect: none
package order.instancemainstartslater;

public class InstanceMainStartsLater {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  void main() {
    synchronized (A) { synchronized (B) { n++; } }
    new Thread(() -> { synchronized (B) { synchronized (A) { n--; } } }).start();
  }
}
