// A task stops its own executor, and waits for it.
// expect: self-deadlock
package itself.awaitsowntermination;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

public class AwaitsOwnTermination {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  public void start() { worker.submit(() -> stop()); }

  public boolean stop() throws InterruptedException {
    worker.shutdown();
    return worker.awaitTermination(1, TimeUnit.DAYS); // !
  }
}
