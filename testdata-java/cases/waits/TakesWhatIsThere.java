// It takes only what it has seen in the queue.
// expect: none
package waits.takeswhatisthere;

import java.util.*;
import java.util.concurrent.*;

public class TakesWhatIsThere {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  public synchronized void add(String line) { lines.add(line); }

  public synchronized void drainTo(List<String> batch) throws InterruptedException {
    while (!lines.isEmpty()) batch.add(lines.take());
  }
}
