// A caller of `reply` can chain anything to the future.
// expect: callback-under-lock
package rules.computedfuturesreturned;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class ComputedFuturesReturned {
  private final Map<String, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  public CompletableFuture<String> reply(String key) {
    return pending.computeIfAbsent(key, it -> new CompletableFuture<>());
  }

  public String await(String key) { return reply(key).join(); }

  public synchronized void failAll(Exception cause) {
    pending.values().forEach(reply -> reply.completeExceptionally(cause));
  }
}
