// The visitor gets each future, and can chain to it.
// expect: callback-under-lock
package rules.pendingfuturesvisited;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

public class PendingFuturesVisited {
  private final Map<String, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  private CompletableFuture<String> reply(String key) {
    return pending.computeIfAbsent(key, it -> new CompletableFuture<>());
  }

  public String await(String key) { return reply(key).join(); }

  public synchronized void failAll(Exception cause) {
    pending.values().forEach(reply -> reply.completeExceptionally(cause));
  }

  public void visit(Consumer<CompletableFuture<String>> visitor) { pending.values().forEach(visitor); }
}
