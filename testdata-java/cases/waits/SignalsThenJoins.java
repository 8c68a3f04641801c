// `stop` gives the signal itself before it waits for the worker.
// expect: none
package waits.signalsthenjoins;

import java.util.concurrent.CountDownLatch;

public class SignalsThenJoins {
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
    stopped.countDown();
    worker.join();
  }
}
