// A future kept in a field is awaited under the lock that its task needs.
// expect: wait-deadlock
package waits.futureinfield;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class FutureInField {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private volatile Future<?> saving;
  private int saved;

  public void save() { saving = pool.submit(() -> { synchronized (this) { saved++; } }); } // !
  public synchronized void close() throws Exception { saving.get(); } // !
}
