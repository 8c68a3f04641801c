// The consumer needs the producers' lock only once it has stopped.
// expect: none
package waits.consumerlocksattheend;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class ConsumerLocksAtTheEnd {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>(16);
  private int stops;

  public void start() { new Thread(this::consume).start(); }

  public synchronized void log(String message) throws InterruptedException { queue.put(message); }

  private void consume() {
    try {
      while (true) queue.take();
    } catch (InterruptedException e) {
      synchronized (this) { stops++; }
    }
  }
}
