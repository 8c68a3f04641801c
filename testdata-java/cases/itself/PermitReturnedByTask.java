// Each task gives back the one permit that the loop took for it.
// expect: none
package itself.permitreturnedbytask;

import java.util.*;
import java.util.concurrent.*;

public class PermitReturnedByTask {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final Semaphore inFlight = new Semaphore(1);

  public void sendAll(List<Runnable> requests) throws InterruptedException {
    for (Runnable request : requests) {
      inFlight.acquire();
      pool.execute(() -> { try { request.run(); } finally { inFlight.release(); } });
    }
  }
}
