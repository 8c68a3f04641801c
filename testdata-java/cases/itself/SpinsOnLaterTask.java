// The task that it polls is queued behind it.
// expect: self-deadlock
package itself.spinsonlatertask;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class SpinsOnLaterTask {
  private final ExecutorService queue = Executors.newSingleThreadExecutor();

  public void refresh() {
    queue.execute(() -> {
      Future<Integer> count = queue.submit(() -> 1);
      while (!count.isDone()) Thread.yield(); // !
    });
  }
}
