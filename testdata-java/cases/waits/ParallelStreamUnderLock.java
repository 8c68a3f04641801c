// The threads of the stream need the lock of the one that waits for them.
// expect: wait-deadlock
package waits.parallelstreamunderlock;

import java.util.List;

public class ParallelStreamUnderLock {
  private int total;

  public synchronized void addAll(List<Integer> prices) {
    prices.parallelStream().forEach(price -> add(price)); // !
  }

  private synchronized void add(int price) { total += price; } // !
}
