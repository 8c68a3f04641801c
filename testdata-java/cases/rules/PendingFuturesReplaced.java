// The caller's future takes the place of those in the map.
// expect: callback-under-lock
package rules.pendingfuturesreplaced;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class PendingFuturesReplaced {
  private final Map<String, CompletableFuture<String>> pending = new HashMap<>();

  public synchronized void expect(String key) { pending.put(key, new CompletableFuture<>()); }

  public synchronized void onReply(String key) { pending.get(key).complete(key); }

  public synchronized void replace(CompletableFuture<String> own) {
    pending.replaceAll((key, old) -> own);
  }
}
