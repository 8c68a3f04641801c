// `contains` recurses through the parts, so no two objects are added to each other.
// expect: none
package heap.partaddedtowhole;

import java.util.ArrayList;
import java.util.List;

public class PartAddedToWhole {
  private final List<PartAddedToWhole> others = new ArrayList<>();

  public synchronized void add(PartAddedToWhole other) {
    if (!other.contains(this)) others.add(other);
  }

  public synchronized boolean contains(PartAddedToWhole wanted) {
    for (PartAddedToWhole part : others) {
      if (part == wanted || part.contains(wanted)) return true;
    }
    return false;
  }
}
