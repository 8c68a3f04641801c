// The lock is taken only before and after the time with the permit.
// expect: none
package waits.countswithoutpermit;

import java.util.concurrent.*;

public class CountsWithoutPermit {
  private final Semaphore slots = new Semaphore(4);
  private int jobs;

  public void run(Runnable job) throws InterruptedException {
    count();
    if (!slots.tryAcquire()) return;
    try { job.run(); } finally { slots.release(); }
    count();
  }

  public synchronized void drain() throws InterruptedException { slots.acquire(4); slots.release(4); }

  private void work(Runnable job) { count(); job.run(); }

  private synchronized void count() { jobs++; }
}
