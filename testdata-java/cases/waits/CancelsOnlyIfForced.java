// Without the `cancel`, the `get` waits for a task that needs the lock.
// expect: wait-deadlock
package waits.cancelsonlyifforced;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class CancelsOnlyIfForced {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private Future<?> loading;

  private synchronized void load() {}

  public void start() { loading = pool.submit(this::load); }

  public synchronized void stop(boolean isForced) throws Exception {
    if (isForced) loading.cancel(true);
    loading.get();
  }
}
