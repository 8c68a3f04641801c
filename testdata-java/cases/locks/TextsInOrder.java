// Two string literals are passed as locks in one order.
// expect: none
package locks.textsinorder;

public class TextsInOrder {
  private int n;

  public void push() { both("up", "down"); }

  public void pull() { both("up", "down"); }

  private void both(Object first, Object second) { synchronized (first) { synchronized (second) { n++; } } }
}
