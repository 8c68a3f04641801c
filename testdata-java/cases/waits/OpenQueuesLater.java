// A query can be queued before the task that signals.
// expect: self-deadlock
package waits.openqueueslater;

import java.util.concurrent.*;

public class OpenQueuesLater {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final CountDownLatch ready = new CountDownLatch(1);

  public void open() { worker.execute(() -> ready.countDown()); }

  public Future<String> query() { return worker.submit(() -> { ready.await(); return "row"; }); } // !
}
