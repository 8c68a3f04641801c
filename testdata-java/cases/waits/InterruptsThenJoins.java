// The interrupt ends the wait of the worker.
// expect: none
package waits.interruptsthenjoins;

import java.util.concurrent.CountDownLatch;

public class InterruptsThenJoins {
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread worker = new Thread(this::work);

  public void start() { worker.start(); }

  private void work() {
    try {
      stopped.await();
    } catch (InterruptedException e) {
      return;
    }
  }

  public synchronized void release() { stopped.countDown(); }

  public synchronized void stop() throws InterruptedException {
    worker.interrupt();
    worker.join();
  }
}
