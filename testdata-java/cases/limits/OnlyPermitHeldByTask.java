// The task that has the one permit needs the lock under which the next caller waits.
// expect: wait-deadlock
// known-miss: wait-deadlock a one-permit semaphore is a lock, which no other thread holds for its taker
package limits.onlypermitheldbytask;

import java.util.concurrent.*;

public class OnlyPermitHeldByTask {
  private final Executor pool = Executors.newCachedThreadPool();
  private final Semaphore inFlight = new Semaphore(1);
  private int sent;

  public void send() throws InterruptedException {
    synchronized (this) { inFlight.acquire(); }
    pool.execute(() -> { synchronized (this) { sent++; } inFlight.release(); });
  }
}
