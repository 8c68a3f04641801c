// After one item, the producer needs the lock before it gives the next.
// expect: wait-deadlock
package waits.helpersignalsineachturn;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class HelperSignalsInEachTurn {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  private int count;

  public void start(List<String> items) {
    new Thread(() -> { for (String item : items) emit(item); }).start();
  }

  private void emit(String item) {
    queue.add(item);
    synchronized (this) { count++; }
  }

  public synchronized String next() throws InterruptedException { return queue.take(); } // !
}
