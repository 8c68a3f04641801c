// The test is of the batch, and the queue may be empty.
// expect: wait-deadlock
package waits.takesuntilbatchisfull;

import java.util.*;
import java.util.concurrent.*;

public class TakesUntilBatchIsFull {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  public synchronized void add(String line) { lines.add(line); } // !

  public synchronized void drainTo(List<String> batch) throws InterruptedException {
    while (batch.size() < 10) batch.add(lines.take()); // !
  }
}
