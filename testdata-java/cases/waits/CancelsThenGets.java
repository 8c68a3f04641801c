// The `get` of a cancelled task throws at once.
// expect: none
package waits.cancelsthengets;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class CancelsThenGets {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private Future<?> loading;

  private synchronized void load() {}

  public void start() { loading = pool.submit(this::load); }

  public synchronized void stop(boolean isForced) throws Exception {
    loading.cancel(true);
    loading.get();
  }
}
