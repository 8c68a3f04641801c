// Nothing keeps two objects from adding each other at once.
// expect: deadlock
package heap.peersaddeachother;

import java.util.ArrayList;
import java.util.List;

public class PeersAddEachOther {
  private final List<PeersAddEachOther> others = new ArrayList<>();

  public synchronized void add(PeersAddEachOther other) {
    if (!other.contains(this)) others.add(other); // !
  }

  public synchronized boolean contains(PeersAddEachOther wanted) {
    return others.contains(wanted);
  }
}
