// The reference is made under the lock, but called after it.
// expect: none
package dispatch.boundreferencecalledafter;

import java.util.function.Supplier;

public class BoundReferenceCalledAfter {
  static final class Counter {
    private int value;

    synchronized int read() { return value; }
  }

  private final Counter counter = new Counter();
  private int shown;

  public void refresh() {
    Supplier<Integer> source;
    synchronized (this) { source = counter::read; }
    shown = source.get();
  }

  public void reset() { synchronized (counter) { synchronized (this) { shown = 0; } } }
}
