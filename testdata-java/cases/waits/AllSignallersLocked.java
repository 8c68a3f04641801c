// Both methods that open the latch need the waiter's lock.
// expect: wait-deadlock
package waits.allsignallerslocked;

import java.util.concurrent.CountDownLatch;

public class AllSignallersLocked {
  private final CountDownLatch settled = new CountDownLatch(1);

  public synchronized void await() throws InterruptedException { settled.await(); } // !
  public synchronized void succeed() { settled.countDown(); }
  public synchronized void fail() { settled.countDown(); }
}
