// A helper empties the queue long before it is full.
// expect: none
package waits.producerflushesitself;

import java.util.ArrayList;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class ProducerFlushesItself {
  private final BlockingQueue<String> queue = new ArrayBlockingQueue<>(16);

  public synchronized void add(String item) throws InterruptedException {
    queue.put(item);
    flushIfLarge();
  }

  private void flushIfLarge() { if (queue.size() >= 8) flush(); }

  public synchronized void flush() { queue.drainTo(new ArrayList<>()); }
}
