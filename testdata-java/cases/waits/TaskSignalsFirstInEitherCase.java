// The task signals before the loop that needs the lock.
// expect: none
package waits.tasksignalsfirstineithercase;

import java.util.List;
import java.util.concurrent.CountDownLatch;

public class TaskSignalsFirstInEitherCase {
  private synchronized void load() {}

  public synchronized void start(List<String> names) throws InterruptedException {
    CountDownLatch ready = new CountDownLatch(1);
    new Thread(() -> {
      ready.countDown();
      for (String name : names) load();
      ready.countDown();
    }).start();
    ready.await();
  }
}
