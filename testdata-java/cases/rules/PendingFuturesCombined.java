// What is chained to the combined future runs when the last one is completed.
// expect: callback-under-lock
package rules.pendingfuturescombined;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class PendingFuturesCombined {
  private final Map<String, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  private CompletableFuture<String> reply(String key) {
    return pending.computeIfAbsent(key, it -> new CompletableFuture<>());
  }

  public String await(String key) { return reply(key).join(); }

  public synchronized void failAll(Exception cause) {
    pending.values().forEach(reply -> reply.completeExceptionally(cause));
  }

  public CompletableFuture<Void> all() {
    return CompletableFuture.allOf(pending.values().toArray(new CompletableFuture<?>[0]));
  }
}
