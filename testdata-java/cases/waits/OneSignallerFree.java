// One of the two methods that open the latch needs no lock.
// expect: none
package waits.onesignallerfree;

import java.util.concurrent.CountDownLatch;

public class OneSignallerFree {
  private final CountDownLatch settled = new CountDownLatch(1);

  public synchronized void await() throws InterruptedException { settled.await(); }
  public synchronized void succeed() { settled.countDown(); }
  public void fail() { settled.countDown(); }
}
