// The future is known to be complete, so a stage on it is too.
// expect: none
package waits.joinsstageofdonefuture;

import java.util.concurrent.CompletableFuture;

public class JoinsStageOfDoneFuture {
  private final CompletableFuture<Integer> ready = CompletableFuture.supplyAsync(this::count);

  private synchronized int count() { return 1; }

  public synchronized int next() {
    return ready.isDone() ? ready.thenApply(count -> count + 1).join() : 0;
  }
}
