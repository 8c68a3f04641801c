// The latch is open by the time that the callee waits for it under the lock.
// expect: none
package waits.awaitedbeforethelock;

import java.util.List;
import java.util.concurrent.CountDownLatch;

public class AwaitedBeforeTheLock {
  private final CountDownLatch loaded = new CountDownLatch(1);
  private int count;

  public AwaitedBeforeTheLock(List<String> names) {
    new Thread(() -> {
      for (String name : names) add();
      loaded.countDown();
    }).start();
  }

  private synchronized void add() { count++; }

  public int size() throws InterruptedException {
    loaded.await();
    synchronized (this) { return count; }
  }

  public boolean isEmpty() throws InterruptedException {
    loaded.await();
    synchronized (this) { return size() == 0; }
  }
}
