// The task reads the field that by then holds itself.
// expect: self-deadlock
package itself.awaitslasttask;

import java.util.concurrent.*;

public class AwaitsLastTask {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private volatile Future<?> last;

  public synchronized void add(Runnable job) {
    Future<?> previous = last;
    last = pool.submit(() -> {
      if (previous != null) last.get(); // !
      job.run();
      return null;
    });
  }
}
