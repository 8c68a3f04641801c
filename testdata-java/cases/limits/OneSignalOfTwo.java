// The worker needs a second signal, which needs the lock of the thread that joins it.
// expect: wait-deadlock
// known-miss: wait-deadlock signals are not counted
package limits.onesignaloftwo;

import java.util.concurrent.CountDownLatch;

public class OneSignalOfTwo {
  private final CountDownLatch stopped = new CountDownLatch(2);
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
