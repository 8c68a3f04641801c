// The job needs the waiter's lock before it calls back.
// expect: wait-deadlock
// expect: wait-deadlock
package waits.latchincallback;

import java.util.concurrent.CountDownLatch;

public class LatchInCallback {
  interface Done { void done(); }

  private final Object progress = new Object();

  private void start(Done callback) {
    new Thread(() -> {
      synchronized (progress) {}
      callback.done();
    }).start();
  }

  public void byLambda() throws InterruptedException {
    CountDownLatch latch = new CountDownLatch(1);
    synchronized (progress) {
      start(() -> latch.countDown());
      latch.await(); // !
    }
  }

  public void byReference() throws InterruptedException {
    CountDownLatch latch = new CountDownLatch(1);
    synchronized (progress) {
      start(latch::countDown);
      latch.await(); // !
    }
  }
}
