// Only the first of the two takes follows a look.
// expect: wait-deadlock
package waits.takesafterlookandwithout;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class TakesAfterLookAndWithout {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  private int misses;

  public synchronized void add(String item) { queue.add(item); }

  public synchronized String next() throws InterruptedException {
    if (!queue.isEmpty()) return queue.take();
    misses++;
    return queue.take(); // !
  }
}
