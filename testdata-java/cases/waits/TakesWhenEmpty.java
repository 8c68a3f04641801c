// It takes just when it has seen that there is nothing.
// expect: wait-deadlock
package waits.takeswhenempty;

import java.util.concurrent.*;

public class TakesWhenEmpty {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  public synchronized void add(String line) { lines.add(line); } // !

  public synchronized String next() throws InterruptedException {
    if (lines.isEmpty()) return lines.take(); // !
    return lines.poll();
  }
}
