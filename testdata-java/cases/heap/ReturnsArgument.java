// A null check that returns its argument keeps the lock's name.
// expect: deadlock
package heap.returnsargument;

public class ReturnsArgument {
  private final Object input = new Object(), output = new Object();
  private int n;

  private static <T> T checked(T value) {
    if (value == null) throw new NullPointerException();
    return value;
  }

  public void copy() { synchronized (input) { synchronized (output) { n++; } } } // !
  public void echo() { synchronized (checked(output)) { synchronized (checked(input)) { n--; } } } // !
}
