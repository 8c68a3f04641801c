// The caller has seen an item, under the lock that producers need.
// expect: none
// known-false-alarm: wait-deadlock the test must be in the method that waits
package limits.asksincaller;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class AsksInCaller {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();

  public synchronized void add(String item) { queue.add(item); }

  private String next() throws InterruptedException { return queue.take(); }

  public synchronized String poll() throws InterruptedException { return queue.isEmpty() ? null : next(); }
}
