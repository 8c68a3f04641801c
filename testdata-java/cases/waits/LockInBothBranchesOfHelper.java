// Either branch of a helper calls one method that needs the lock.
// expect: wait-deadlock
package waits.lockinbothbranchesofhelper;

import java.util.concurrent.CountDownLatch;

public class LockInBothBranchesOfHelper {
  private final CountDownLatch ready = new CountDownLatch(1);
  private String state;

  private synchronized void set(String next) { state = next; }

  private void report(boolean works) {
    if (works) set("up");
    else set("down");
  }

  public synchronized void connect(boolean works) throws InterruptedException {
    new Thread(() -> {
      report(works);
      ready.countDown();
    }).start();
    ready.await();
  }
}
