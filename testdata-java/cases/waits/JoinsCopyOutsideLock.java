// The copy is made so that the wait needs no lock.
// expect: none
package waits.joinscopyoutsidelock;

import java.util.ArrayList;
import java.util.List;

public class JoinsCopyOutsideLock {
  private final List<Thread> workers = new ArrayList<>();

  public synchronized void start() {
    Thread worker = new Thread(this::work);
    workers.add(worker);
    worker.start();
  }

  private synchronized void work() {}

  public void stop() throws InterruptedException {
    List<Thread> copy;
    synchronized (this) { copy = new ArrayList<>(workers); }
    for (Thread worker : copy) worker.join();
  }
}
