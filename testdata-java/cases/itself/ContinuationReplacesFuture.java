// The continuation puts a new task in the field, and waits for it on its own queue.
// expect: self-deadlock
package itself.continuationreplacesfuture;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ContinuationReplacesFuture {
  private final ExecutorService executor = Executors.newSingleThreadExecutor();
  private CompletableFuture<Void> tail = CompletableFuture.completedFuture(null);

  public void append() {
    tail.thenRunAsync(() -> {
      tail = CompletableFuture.runAsync(() -> {}, executor);
      tail.join();
    }, executor);
  }
}
