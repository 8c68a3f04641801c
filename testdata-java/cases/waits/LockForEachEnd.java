// Producers and consumers have a lock each, and the queue is not full and empty at once.
// expect: none
package waits.lockforeachend;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

public class LockForEachEnd {
  private final BlockingQueue<String> queue = new ArrayBlockingQueue<>(16);
  private final Object putLock = new Object(), takeLock = new Object();

  public void add(String item) throws InterruptedException { synchronized (putLock) { queue.put(item); } }

  public String next() throws InterruptedException { synchronized (takeLock) { return queue.take(); } }
}
