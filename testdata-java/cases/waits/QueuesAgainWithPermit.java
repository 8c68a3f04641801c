// A thread that has a permit needs the lock under which another waits for one.
// expect: wait-deadlock
package waits.queuesagainwithpermit;

import java.util.concurrent.Semaphore;

public class QueuesAgainWithPermit {
  private final Semaphore slots = new Semaphore(4);
  private int jobs;

  public void run(Runnable job) throws InterruptedException {
    synchronized (this) { slots.acquire(); } // !
    try {
      job.run();
      synchronized (this) { jobs++; } // !
    } finally {
      slots.release();
    }
  }
}
