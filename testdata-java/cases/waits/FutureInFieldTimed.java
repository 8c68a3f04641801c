// The wait for the future times out.
// expect: none
package waits.futureinfieldtimed;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

public class FutureInFieldTimed {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private volatile Future<?> saving;
  private int saved;

  public void save() { saving = pool.submit(() -> { synchronized (this) { saved++; } }); }
  public synchronized void close() throws Exception { saving.get(2, TimeUnit.SECONDS); }
}
