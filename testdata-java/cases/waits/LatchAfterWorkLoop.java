// The worker can be waiting for the lock when it is told to stop.
// expect: wait-deadlock
package waits.latchafterworkloop;

import java.util.concurrent.CountDownLatch;

public class LatchAfterWorkLoop {
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile boolean isOn = true;

  public void start() {
    new Thread(() -> {
      while (isOn) commit();
      stopped.countDown();
    }).start();
  }

  private synchronized void commit() {} // !

  public synchronized void stop() throws InterruptedException {
    isOn = false;
    stopped.await(); // !
  }
}
