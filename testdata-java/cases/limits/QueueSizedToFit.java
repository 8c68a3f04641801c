// The queue is made with room for all the items.
// expect: none
// known-false-alarm: wait-deadlock items are not counted
package limits.queuesizedtofit;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class QueueSizedToFit {
  private BlockingQueue<String> queue;

  public synchronized void open(List<String> items) throws InterruptedException {
    queue = new ArrayBlockingQueue<>(items.size() + 1);
    for (String item : items) queue.put(item);
  }

  public synchronized String next() { return queue.poll(); }
}
