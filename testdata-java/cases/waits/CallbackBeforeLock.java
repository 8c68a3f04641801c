// The job calls back first, and locks afterwards.
// expect: none
package waits.callbackbeforelock;

import java.util.concurrent.CountDownLatch;

public class CallbackBeforeLock {
  interface Done { void done(); }

  private void start(Done callback) {
    new Thread(() -> {
      callback.done();
      synchronized (this) {}
    }).start();
  }

  public synchronized void run() throws InterruptedException {
    CountDownLatch latch = new CountDownLatch(1);
    start(latch::countDown);
    latch.await();
  }
}
