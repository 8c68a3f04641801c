// The child counts down before it wants the parent's lock.
// expect: none
package waits.latchbeforelock;

import java.util.concurrent.CountDownLatch;

public class LatchBeforeLock {
  private final Object server = new Object();
  private int port;

  public void start() throws InterruptedException {
    CountDownLatch bound = new CountDownLatch(1);
    synchronized (server) {
      new Thread(() -> {
        bound.countDown();
        synchronized (server) { port = 8080; }
      }).start();
      bound.await();
    }
  }
}
