// The task that needs the lock is not among those waited for.
// expect: none
package waits.joinsallofothers;

import java.util.concurrent.CompletableFuture;

public class JoinsAllOfOthers {
  private synchronized void record() {}

  public synchronized void run() {
    CompletableFuture<Void> first = CompletableFuture.runAsync(() -> {});
    CompletableFuture<Void> second = CompletableFuture.runAsync(this::record);
    CompletableFuture.allOf(first).join();
  }
}
