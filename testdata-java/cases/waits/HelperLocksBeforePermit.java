// Helpers take the lock, but none does so once the thread has its permit.
// expect: none
package waits.helperlocksbeforepermit;

import java.util.concurrent.Semaphore;

public class HelperLocksBeforePermit {
  private final Semaphore slots = new Semaphore(4);
  private int jobs;

  public void run(Runnable job) throws InterruptedException { limited(job); }

  private void limited(Runnable job) throws InterruptedException {
    count();
    enter();
    try { job.run(); } finally { leave(); }
  }

  private synchronized void count() { jobs++; }

  private synchronized void enter() throws InterruptedException { slots.acquire(); }

  private void leave() { slots.release(); }
}
