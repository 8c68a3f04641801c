// The reply needs the lock to find the future.
// expect: wait-deadlock
// known-miss: wait-deadlock the signaller's way starts in the lambda
package limits.futureinoptional;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

public class FutureInOptional {
  private final CompletableFuture<String> reply = new CompletableFuture<>();

  public synchronized String call() { return reply.join(); }

  private synchronized Optional<CompletableFuture<String>> pending() { return Optional.of(reply); }

  public void onReply(String text) { pending().ifPresent(future -> future.complete(text)); }
}
