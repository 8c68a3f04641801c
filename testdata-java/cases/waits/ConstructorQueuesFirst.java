// The constructor has queued the signal before any query can be queued.
// expect: none
package waits.constructorqueuesfirst;

import java.util.concurrent.*;

public class ConstructorQueuesFirst {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final CountDownLatch ready = new CountDownLatch(1);

  public ConstructorQueuesFirst() { worker.execute(() -> ready.countDown()); }

  public Future<String> query() { return worker.submit(() -> { ready.await(); return "row"; }); }
}
