// A method reference is bound to another object's synchronized method.
// expect: deadlock
package dispatch.boundreference;

import java.util.function.Supplier;

public class BoundReference {
  static final class Counter {
    private int value;

    synchronized int read() { return value; }
  }

  private final Counter counter = new Counter();
  private int shown;

  public void refresh() {
    Supplier<Integer> source = counter::read;
    synchronized (this) { shown = source.get(); } // !
  }

  public void reset() { synchronized (counter) { synchronized (this) { shown = 0; } } } // !
}
