// These queues never get full.
// expect: none
package waits.putsinunboundedqueue;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class PutsInUnboundedQueue {
  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> huge = new LinkedBlockingQueue<>(Integer.MAX_VALUE);

  public synchronized void send(String message) throws InterruptedException {
    queue.put(message);
    huge.put(message);
  }

  public synchronized String receive() { return queue.poll() + huge.poll(); }
}
