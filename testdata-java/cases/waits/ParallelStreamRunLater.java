// The stream is only built under the lock.
// expect: none
package waits.parallelstreamrunlater;

import java.util.List;

public class ParallelStreamRunLater {
  private synchronized int price(int item) { return item; }

  public synchronized java.util.stream.Stream<Integer> prices(List<Integer> items) {
    return items.parallelStream().map(item -> price(item));
  }
}
