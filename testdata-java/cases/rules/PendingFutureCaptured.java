// The lambda puts the caller's future in the map.
// expect: callback-under-lock
package rules.pendingfuturecaptured;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class PendingFutureCaptured {
  private final Map<String, CompletableFuture<String>> pending = new HashMap<>();

  public synchronized void expect(String key) { pending.put(key, new CompletableFuture<>()); }

  public synchronized void onReply(String key) { pending.get(key).complete(key); }

  public synchronized void add(String key, CompletableFuture<String> own) {
    pending.computeIfAbsent(key, it -> own);
  }
}
