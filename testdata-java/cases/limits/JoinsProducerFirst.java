// The producer fills the queue, which is read only once it has ended.
// expect: wait-deadlock
// known-miss: wait-deadlock items are not counted
package limits.joinsproducerfirst;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executors;

public class JoinsProducerFirst {
  public int sum() throws Exception {
    BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
    Executors.newCachedThreadPool().submit(() -> {
      for (int i = 0; i < 2; i++) queue.put(i);
      return null;
    }).get();
    return queue.take() + queue.take();
  }
}
