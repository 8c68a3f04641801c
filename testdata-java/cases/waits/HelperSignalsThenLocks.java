// The helper has given its signal when it wants the lock.
// expect: none
package waits.helpersignalsthenlocks;

import java.util.concurrent.*;

public class HelperSignalsThenLocks {
  private final CountDownLatch done = new CountDownLatch(1);
  private int finished;

  public void run(Runnable job) { job.run(); finish(); }

  private void finish() {
    done.countDown();
    synchronized (this) { finished++; }
  }

  public synchronized void await() throws InterruptedException { done.await(); }
}
