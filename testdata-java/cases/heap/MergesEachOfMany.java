// The other object comes out of a collection that the caller chooses.
// expect: deadlock
package heap.mergeseachofmany;

import java.util.List;

public class MergesEachOfMany {
  private int total;

  public synchronized void mergeAll(List<MergesEachOfMany> others) {
    for (MergesEachOfMany other : others) total += other.total(); // !
  }

  public synchronized int total() { return total; }
}
