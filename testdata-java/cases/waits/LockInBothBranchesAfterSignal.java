// The signal comes before both branches.
// expect: none
package waits.lockinbothbranchesaftersignal;

import java.util.concurrent.CountDownLatch;

public class LockInBothBranchesAfterSignal {
  private final CountDownLatch ready = new CountDownLatch(1);
  private String state;

  private synchronized void set(String next) { state = next; }

  public synchronized void connect(boolean works) throws InterruptedException {
    new Thread(() -> {
      ready.countDown();
      if (works) set("up");
      else set("down");
    }).start();
    ready.await();
  }
}
