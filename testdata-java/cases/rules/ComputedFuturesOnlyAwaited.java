// The futures stay in the map, and are only waited for.
// expect: none
package rules.computedfuturesonlyawaited;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class ComputedFuturesOnlyAwaited {
  private final Map<String, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  private CompletableFuture<String> reply(String key) {
    return pending.computeIfAbsent(key, it -> new CompletableFuture<>());
  }

  public String await(String key) { return reply(key).join(); }

  public synchronized void failAll(Exception cause) {
    pending.values().forEach(reply -> reply.completeExceptionally(cause));
  }
}
