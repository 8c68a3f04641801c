// The task has two ways to end, and one needs the lock before its signal.
// expect: wait-deadlock
package waits.tasksignalsineithercase;

import java.util.List;
import java.util.concurrent.CountDownLatch;

public class TaskSignalsInEitherCase {
  private synchronized void load() {}

  public synchronized void start(List<String> names) throws InterruptedException {
    CountDownLatch ready = new CountDownLatch(1);
    new Thread(() -> {
      if (names.isEmpty()) { ready.countDown(); return; }
      for (String name : names) load();
      ready.countDown();
    }).start();
    ready.await();
  }
}
