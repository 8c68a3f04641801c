// The worker that stops the others leaves itself out.
// expect: none
package itself.joinsallbutitself;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

public class JoinsAllButItself {
  private final List<Thread> workers = new CopyOnWriteArrayList<>();
  private final AtomicBoolean isStopped = new AtomicBoolean();

  public void spawn() {
    Thread worker = new Thread(this::stop);
    workers.add(worker);
    worker.start();
  }

  public void stop() {
    if (isStopped.getAndSet(true)) return;
    try {
      for (Thread worker : new ArrayList<>(workers)) if (worker != Thread.currentThread()) worker.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
