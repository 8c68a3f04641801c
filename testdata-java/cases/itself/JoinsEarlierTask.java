// The task that is joined came first in the queue, so it has ended.
// expect: none
package itself.joinsearliertask;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class JoinsEarlierTask {
  private final ExecutorService executor = Executors.newSingleThreadExecutor();

  public void run() {
    CompletableFuture<Integer> first = CompletableFuture.supplyAsync(() -> 1, executor);
    executor.execute(() -> first.exceptionally(error -> 0).join());
  }
}
