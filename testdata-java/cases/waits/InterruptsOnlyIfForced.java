// Without the interrupt, the worker waits for a signal that needs the lock.
// expect: wait-deadlock
package waits.interruptsonlyifforced;

import java.util.concurrent.CountDownLatch;

public class InterruptsOnlyIfForced {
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

  public synchronized void stop(boolean isForced) throws InterruptedException {
    if (isForced) worker.interrupt();
    worker.join(); // !
  }
}
