// One producer drops the oldest item first, and the other counts the items.
// expect: none
package waits.producerseestoroom;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class ProducerSeesToRoom {
  private final BlockingQueue<String> latest = new ArrayBlockingQueue<>(16), all = new ArrayBlockingQueue<>(16);
  private int count;

  public synchronized void replace(String message) throws InterruptedException {
    if (latest.remainingCapacity() == 0) latest.poll();
    latest.put(message);
  }

  public synchronized void add(String message) throws InterruptedException {
    if (count == 16) return;
    count++;
    all.put(message);
  }

  public synchronized String receive() {
    if (all.poll() != null) count--;
    return latest.poll();
  }
}
