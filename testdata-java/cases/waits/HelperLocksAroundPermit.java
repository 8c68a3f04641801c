// The helper that locks is called again with the permit.
// expect: wait-deadlock
package waits.helperlocksaroundpermit;

import java.util.concurrent.Semaphore;

public class HelperLocksAroundPermit {
  private final Semaphore slots = new Semaphore(4);
  private int jobs;

  public void run(Runnable job) throws InterruptedException { limited(job); }

  private void limited(Runnable job) throws InterruptedException {
    count();
    enter();
    try { job.run(); count(); } finally { leave(); }
  }

  private synchronized void count() { jobs++; } // !

  private synchronized void enter() throws InterruptedException { slots.acquire(); } // !

  private void leave() { slots.release(); }
}
