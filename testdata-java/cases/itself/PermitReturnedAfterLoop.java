// The one permit comes back only after the loop.
// expect: self-deadlock
package itself.permitreturnedafterloop;

import java.util.*;
import java.util.concurrent.*;

public class PermitReturnedAfterLoop {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final Semaphore inFlight = new Semaphore(1);

  public void sendAll(List<Runnable> requests) throws InterruptedException {
    for (Runnable request : requests) {
      inFlight.acquire(); // !
      pool.execute(request);
    }
    inFlight.release();
  }
}
