// The wait for the last stage gives up after a second.
// expect: none
package waits.joinslaterstagewithtimeout;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

public class JoinsLaterStageWithTimeout {
  private int total;

  private synchronized int add(int amount) { return total += amount; }

  public synchronized int run() throws Exception {
    return CompletableFuture.supplyAsync(() -> add(1))
        .thenApply(sum -> sum + 1)
        .exceptionally(error -> 0)
        .get(1, TimeUnit.SECONDS);
  }
}
