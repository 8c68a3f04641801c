// Either branch needs the lock before the signal.
// expect: wait-deadlock
package waits.lockinbothbranches;

import java.util.concurrent.CountDownLatch;

public class LockInBothBranches {
  private final CountDownLatch ready = new CountDownLatch(1);
  private String state;

  private synchronized void set(String next) { state = next; }

  public synchronized void connect(boolean works) throws InterruptedException {
    new Thread(() -> {
      if (works) set("up");
      else synchronized (this) { state = null; }
      ready.countDown();
    }).start();
    ready.await();
  }
}
