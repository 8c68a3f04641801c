// A tree that is only ever locked from parent to child.
// expect: none
package heap.downonly;

import java.util.ArrayList;
import java.util.List;

public class DownOnly {
  private final List<DownOnly> children = new ArrayList<>();
  private int size;

  public synchronized DownOnly addChild() {
    DownOnly child = new DownOnly();
    children.add(child);
    return child;
  }

  public synchronized int total() {
    int sum = size;
    for (DownOnly child : children) sum += child.total();
    return sum;
  }
}
