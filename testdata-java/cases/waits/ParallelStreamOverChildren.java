// Each node waits only for its children, which have other locks.
// expect: none
package waits.parallelstreamoverchildren;

import java.util.ArrayList;
import java.util.List;

public class ParallelStreamOverChildren {
  private final List<ParallelStreamOverChildren> children = new ArrayList<>();

  public synchronized void grow() { children.add(new ParallelStreamOverChildren()); }

  public synchronized void tick() { children.parallelStream().forEach(ParallelStreamOverChildren::tick); }
}
