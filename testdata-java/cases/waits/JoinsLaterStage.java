// The last stage waits for the first, which needs the lock.
// expect: wait-deadlock
package waits.joinslaterstage;

import java.util.concurrent.CompletableFuture;

public class JoinsLaterStage {
  private int total;

  private synchronized int add(int amount) { return total += amount; } // !

  public synchronized int run() throws Exception {
    return CompletableFuture.supplyAsync(() -> add(1))
        .thenApply(sum -> sum + 1)
        .exceptionally(error -> 0)
        .join(); // !
  }
}
