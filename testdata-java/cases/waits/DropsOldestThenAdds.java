// What it adds is not what it may have taken.
// expect: wait-deadlock
package waits.dropsoldestthenadds;

import java.util.concurrent.*;

public class DropsOldestThenAdds {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  public synchronized void add(String line, boolean isFull) throws InterruptedException {
    if (isFull) lines.take();
    lines.add(line); // !
  }

  public synchronized String next() throws InterruptedException { return lines.take(); }
}
