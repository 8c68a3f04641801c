// A thread puts back what it made or took, and needs no lock for that.
// expect: none
package waits.poolgrowsorlends;

import java.util.concurrent.*;

public class PoolGrowsOrLends {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private int made;

  public void use() throws InterruptedException {
    String line;
    synchronized (this) { line = made++ < 4 ? "new" : lines.take(); }
    try { line.length(); } finally { lines.add(line); }
  }
}
