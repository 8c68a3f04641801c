// Two string literals are passed as locks in both orders.
// expect: deadlock
package locks.textsswapped;

public class TextsSwapped {
  private int n;

  public void push() { both("left", "right"); }

  public void pull() { both("right", "left"); }

  private void both(Object first, Object second) { synchronized (first) { synchronized (second) { n++; } } } // !
}
