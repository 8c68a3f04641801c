// The worker signals that it has started, and only then needs the lock.
// expect: none
package waits.latchbeforeworkloop;

import java.util.concurrent.CountDownLatch;

public class LatchBeforeWorkLoop {
  private final CountDownLatch started = new CountDownLatch(1);
  private volatile boolean isOn = true;

  public synchronized void start() throws InterruptedException {
    new Thread(() -> {
      started.countDown();
      while (isOn) commit();
    }).start();
    started.await();
  }

  private synchronized void commit() {}
}
