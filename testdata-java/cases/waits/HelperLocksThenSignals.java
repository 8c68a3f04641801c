// The helper wants the lock before it signals.
// expect: wait-deadlock
package waits.helperlocksthensignals;

import java.util.concurrent.*;

public class HelperLocksThenSignals {
  private final CountDownLatch done = new CountDownLatch(1);
  private int finished;

  public void run(Runnable job) { job.run(); finish(); }

  private void finish() {
    synchronized (this) { finished++; } // !
    done.countDown();
  }

  public synchronized void await() throws InterruptedException { done.await(); } // !
}
