// The task has captured the one before it.
// expect: none
package itself.awaitsprevioustask;

import java.util.concurrent.*;

public class AwaitsPreviousTask {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private volatile Future<?> last;

  public synchronized void add(Runnable job) {
    Future<?> previous = last;
    last = pool.submit(() -> {
      if (previous != null) previous.get();
      job.run();
      return null;
    });
  }
}
