// The producer waits for room with the lock that the consumer needs.
// expect: wait-deadlock
// says: room in `PutsInFullQueue.queue`
// says: gets full
package waits.putsinfullqueue;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class PutsInFullQueue {
  private final BlockingQueue<String> queue = new ArrayBlockingQueue<>(16);

  public synchronized void send(String message) throws InterruptedException { queue.put(message); } // !

  public synchronized String receive() { return queue.poll(); } // !
}
