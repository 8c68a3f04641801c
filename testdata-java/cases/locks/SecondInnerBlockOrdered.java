// Skipping the middle lock keeps the order.
// expect: none
package locks.secondinnerblockordered;

public class SecondInnerBlockOrdered {
  private final Object schema = new Object(), table = new Object(), page = new Object();
  private int n;

  public void alter() {
    synchronized (schema) {
      synchronized (table) { n++; }
      synchronized (page) { n++; }
    }
  }

  public void split() { synchronized (table) { synchronized (page) { n--; } } }
}
