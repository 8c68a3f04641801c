// The loop ends when there is nothing to take.
// expect: none
package waits.pollsuntilqueueisempty;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class PollsUntilQueueIsEmpty {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  public synchronized void add(String line) { lines.add(line); }

  public synchronized void print() {
    String line;
    while ((line = lines.poll()) != null) System.out.println(line);
  }
}
