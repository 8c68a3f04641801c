// The consumer takes without the lock, but needs it before it can take again.
// expect: wait-deadlock
package waits.consumerlocksforeachitem;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

public class ConsumerLocksForEachItem {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>(16);
  private int written;

  public void start() { new Thread(this::consume).start(); }

  public synchronized void log(String message) throws InterruptedException { queue.put(message); } // !

  private void consume() {
    while (true) {
      try {
        String message = queue.poll(1, TimeUnit.SECONDS);
        if (message != null) write();
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private synchronized void write() { written++; } // !
}
