// The waiter holds the lock that the source of a helper's stage needs.
// expect: wait-deadlock
package waits.helperchainslockedstage;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class HelperChainsLockedStage {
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
      return counted.join(); // !
    }
  }
}
