// The child counts down only after it has had the parent's lock.
// expect: wait-deadlock
package waits.latchbehindlock;

import java.util.concurrent.CountDownLatch;

public class LatchBehindLock {
  private final Object server = new Object();
  private int port;

  public void start() throws InterruptedException {
    CountDownLatch bound = new CountDownLatch(1);
    synchronized (server) {
      new Thread(() -> {
        synchronized (server) { port = 8080; } // !
        bound.countDown();
      }).start();
      bound.await(); // !
    }
  }
}
