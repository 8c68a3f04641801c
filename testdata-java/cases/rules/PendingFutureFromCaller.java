// The caller's own future is in the map, with whatever it has chained to it.
// expect: callback-under-lock
package rules.pendingfuturefromcaller;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class PendingFutureFromCaller {
  private final Map<String, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  private CompletableFuture<String> reply(String key) {
    return pending.computeIfAbsent(key, it -> new CompletableFuture<>());
  }

  public String await(String key) { return reply(key).join(); }

  public synchronized void failAll(Exception cause) {
    pending.values().forEach(reply -> reply.completeExceptionally(cause));
  }

  public void add(String key, CompletableFuture<String> own) { pending.put(key, own); }
}
