// The latch is open by the time that the helper waits under the lock.
// expect: none
package waits.awaitedbeforelockinghelper;

import java.util.concurrent.CountDownLatch;

public class AwaitedBeforeLockingHelper {
  private final CountDownLatch ready = new CountDownLatch(1);
  private int count;

  public AwaitedBeforeLockingHelper() { new Thread(() -> { add(); ready.countDown(); }).start(); }

  private synchronized void add() { count++; }

  private synchronized int get() throws InterruptedException { ready.await(); return count; }

  public int read() throws InterruptedException { ready.await(); return get(); }
}
