// The test for the worker's own thread still lets it get to the lock.
// expect: wait-deadlock
package waits.workerlocksfortheothers;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class WorkerLocksForTheOthers {
  private final List<Thread> workers = new CopyOnWriteArrayList<>();

  public void start() {
    Thread worker = new Thread(this::work);
    workers.add(worker);
    worker.start();
  }

  private void work() { for (Thread other : workers) if (other != Thread.currentThread()) cancel(other); }

  private synchronized void cancel(Thread other) { other.interrupt(); } // !

  public synchronized void stop() throws InterruptedException { for (Thread worker : workers) worker.join(); } // !
}
