// The future that is put in the map is returned too.
// expect: callback-under-lock
package rules.pendingfuturestoredandreturned;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class PendingFutureStoredAndReturned {
  private final Map<String, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  private CompletableFuture<String> reply(String key) {
    return pending.computeIfAbsent(key, it -> new CompletableFuture<>());
  }

  public String await(String key) { return reply(key).join(); }

  public synchronized void failAll(Exception cause) {
    pending.values().forEach(reply -> reply.completeExceptionally(cause));
  }

  public CompletableFuture<String> ask(String key) {
    CompletableFuture<String> reply = new CompletableFuture<>();
    pending.put(key, reply);
    return reply;
  }
}
