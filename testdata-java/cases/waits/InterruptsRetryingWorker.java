// The interrupt ends the sleep between two attempts.
// expect: none
package waits.interruptsretryingworker;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class InterruptsRetryingWorker {
  private final Lock state = new ReentrantLock();
  private Thread worker;

  public void start() {
    worker = new Thread(this::work);
    worker.start();
  }

  private void work() {
    try {
      while (!state.tryLock()) Thread.sleep(5);
      state.unlock();
    } catch (InterruptedException end) {
      return;
    }
  }

  public void stop() throws InterruptedException {
    state.lock();
    try {
      worker.interrupt();
      worker.join();
    } finally {
      state.unlock();
    }
  }
}
