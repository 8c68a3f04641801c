// The lock only lines up the threads that have no permit yet.
// expect: none
package waits.queuesforpermit;

import java.util.concurrent.Semaphore;

public class QueuesForPermit {
  private final Semaphore slots = new Semaphore(4);
  private int jobs;

  public void run(Runnable job) throws InterruptedException {
    synchronized (this) { slots.acquire(); }
    try { job.run(); } finally { slots.release(); }
  }

  public synchronized void runAlone(Runnable job) throws InterruptedException {
    slots.acquire();
    try { job.run(); } finally { slots.release(); }
  }
}
