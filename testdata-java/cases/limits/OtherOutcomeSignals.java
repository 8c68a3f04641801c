// Only one of the two methods runs, and `failed` needs the lock.
// expect: wait-deadlock
// known-miss: wait-deadlock each method counts as a signaller of its own
package limits.otheroutcomesignals;

import java.util.concurrent.CountDownLatch;

public class OtherOutcomeSignals {
  private final CountDownLatch closed = new CountDownLatch(1);

  public synchronized void close() throws InterruptedException { closed.await(); }

  public void completed() { closed.countDown(); }

  public void failed() { synchronized (this) { closed.countDown(); } }
}
