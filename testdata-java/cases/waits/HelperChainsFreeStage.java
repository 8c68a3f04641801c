// The helper's stage that is awaited under the lock has a source which needs none.
// expect: none
package waits.helperchainsfreestage;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class HelperChainsFreeStage {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private int count;

  private synchronized int count() { return count++; }

  private static CompletableFuture<String> asText(CompletableFuture<Integer> number) {
    return number.thenApply(String::valueOf);
  }

  public String report() {
    CompletableFuture<String> counted = asText(CompletableFuture.supplyAsync(this::count, pool));
    CompletableFuture<String> fixed = asText(CompletableFuture.supplyAsync(() -> 1, pool));
    synchronized (this) {
      return fixed.join();
    }
  }
}
