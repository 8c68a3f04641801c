// The helper gives its stage a timeout, so the wait under the lock ends.
// expect: none
package waits.helpertimesstageout;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

public class HelperTimesStageOut {
  private static final ScheduledExecutorService TIMER = Executors.newScheduledThreadPool(2);
  private int count;

  private synchronized int count() { return count++; }

  private static CompletableFuture<String> asText(CompletableFuture<Integer> number) {
    CompletableFuture<String> text = number.thenApply(String::valueOf);
    TIMER.schedule(() -> text.complete("late"), 1, TimeUnit.SECONDS);
    return text;
  }

  public synchronized String report() { return asText(CompletableFuture.supplyAsync(this::count)).join(); }
}
