// A caller that is not throttled gives a permit that it never took.
// expect: wait-deadlock
// known-miss: wait-deadlock a release after any acquire counts as giving it back
package limits.permitonlyifthrottled;

import java.util.concurrent.*;

public class PermitOnlyIfThrottled {
  private final Semaphore credits = new Semaphore(0);

  public synchronized void produce(boolean isThrottled) throws InterruptedException {
    if (isThrottled) credits.acquire();
    credits.release();
  }

  public synchronized void consume() throws InterruptedException { credits.acquire(); }
}
