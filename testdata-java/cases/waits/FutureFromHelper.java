// A helper returns the future of a task that needs the lock which its reader holds.
// expect: wait-deadlock
package waits.futurefromhelper;

import java.util.concurrent.*;

public class FutureFromHelper {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  public Future<Integer> refresh() { return pool.submit(this::load); }

  public synchronized int get() throws Exception { return refresh().get(); } // !

  private synchronized int load() { return 1; } // !
}
