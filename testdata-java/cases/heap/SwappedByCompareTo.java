// Two locals are swapped so that the smaller name is locked first.
// expect: none
package heap.swappedbycompareto;

public class SwappedByCompareTo {
  private final String name;
  private int files;

  public SwappedByCompareTo(String name) { this.name = name; }

  public void moveTo(SwappedByCompareTo target) {
    SwappedByCompareTo first = this, second = target;
    if (name.compareTo(target.name) > 0) {
      first = target;
      second = this;
    }
    synchronized (first) { synchronized (second) { files--; target.files++; } }
  }
}
