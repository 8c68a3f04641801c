// The reference gives a future of the map to a stage.
// expect: callback-under-lock
package rules.pendingfuturecomposed;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class PendingFutureComposed {
  private final Map<String, CompletableFuture<String>> pending = new HashMap<>();

  public synchronized void expect(String key) { pending.put(key, new CompletableFuture<>()); }

  public synchronized void onReply(String key) { pending.get(key).complete(key); }

  public synchronized CompletableFuture<String> after(CompletableFuture<String> key) {
    return key.thenCompose(pending::get);
  }
}
