// A helper that ran before the permit runs again, two calls down, with it.
// expect: wait-deadlock
package waits.countswithpermit;

import java.util.concurrent.*;

public class CountsWithPermit {
  private final Semaphore slots = new Semaphore(4);
  private int jobs;

  public void run(Runnable job) throws InterruptedException {
    count();
    if (!slots.tryAcquire()) return;
    try { work(job); } finally { slots.release(); }
    count();
  }

  public synchronized void drain() throws InterruptedException { slots.acquire(4); slots.release(4); } // !

  private void work(Runnable job) { count(); job.run(); }

  private synchronized void count() { jobs++; } // !
}
