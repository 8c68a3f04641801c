// The copy has the threads that need the lock.
// expect: wait-deadlock
package waits.joinsovercopy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

public class JoinsOverCopy {
  private final List<Thread> workers = new CopyOnWriteArrayList<>();

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  }

  public void start() {
    Thread worker = daemon(this::work);
    workers.add(worker);
    worker.start();
  }

  private synchronized void work() {} // !

  public synchronized void stop() throws InterruptedException {
    for (Thread worker : new ArrayList<>(workers)) worker.join(); // !
  }
}
