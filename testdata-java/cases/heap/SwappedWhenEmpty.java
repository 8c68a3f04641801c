// Two locals are swapped on a test that gives no order.
// expect: deadlock
package heap.swappedwhenempty;

public class SwappedWhenEmpty {
  private final String name;
  private int files;

  public SwappedWhenEmpty(String name) { this.name = name; }

  public void moveTo(SwappedWhenEmpty target) {
    SwappedWhenEmpty first = this, second = target;
    if (name.isEmpty()) {
      first = target;
      second = this;
    }
    synchronized (first) { synchronized (second) { files--; target.files++; } } // !
  }
}
