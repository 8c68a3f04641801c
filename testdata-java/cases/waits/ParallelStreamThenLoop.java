// Only the part that takes no lock is parallel.
// expect: none
package waits.parallelstreamthenloop;

import java.util.List;

public class ParallelStreamThenLoop {
  private int total;

  public synchronized void addAll(List<Integer> prices) {
    prices.parallelStream().map(price -> price * 2).collect(java.util.stream.Collectors.toList())
        .stream().forEach(price -> add(price));
  }

  private synchronized void add(int price) { total += price; }
}
