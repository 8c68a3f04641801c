// A stage that waits for either future is chained to both.
// expect: callback-under-lock
package rules.pendingfutureraced;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class PendingFutureRaced {
  private final Map<String, CompletableFuture<String>> pending = new HashMap<>();

  public synchronized void expect(String key) { pending.put(key, new CompletableFuture<>()); }

  public synchronized void onReply(String key) { pending.get(key).complete(key); }

  public synchronized CompletableFuture<String> race(CompletableFuture<String> other) {
    return other.applyToEither(pending.get(""), String::trim);
  }
}
