// The outer lock is still held after the first inner block has ended.
// expect: deadlock
package locks.secondinnerblock;

public class SecondInnerBlock {
  private final Object schema = new Object(), table = new Object(), page = new Object();
  private int n;

  public void alter() {
    synchronized (schema) { // !
      synchronized (table) { n++; }
      synchronized (page) { n++; } // !
    }
  }

  public void split() { synchronized (page) { synchronized (schema) { n--; } } } // !
}
