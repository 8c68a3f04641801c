// The checked argument is the lock that is held already.
// expect: none
package heap.returnsargumentreenters;

public class ReturnsArgumentReenters {
  private final Object input = new Object(), output = new Object();
  private int n;

  private static <T> T checked(T value) {
    if (value == null) throw new NullPointerException();
    return value;
  }

  public void copy() { synchronized (input) { synchronized (output) { n++; } } }
  public void echo() { synchronized (checked(output)) { synchronized (checked(output)) { n--; } } }
}
