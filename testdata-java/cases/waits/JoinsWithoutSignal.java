// The worker waits for a signal that needs the lock of the thread that joins it.
// expect: wait-deadlock
package waits.joinswithoutsignal;

import java.util.concurrent.CountDownLatch;

public class JoinsWithoutSignal {
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread worker = new Thread(this::work);

  public void start() { worker.start(); }

  private void work() {
    try {
      stopped.await(); // !
    } catch (InterruptedException e) {
      return;
    }
  }

  public synchronized void release() { stopped.countDown(); }

  public synchronized void stop() throws InterruptedException {
    worker.join(); // !
  }
}
