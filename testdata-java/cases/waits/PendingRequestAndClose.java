// `close` needs the lock, but replies are delivered with none.
// expect: none
package waits.pendingrequestandclose;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class PendingRequestAndClose {
  private final Map<Integer, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  public synchronized String call(int id) throws Exception {
    CompletableFuture<String> reply = new CompletableFuture<>();
    pending.put(id, reply);
    return reply.get();
  }

  public void onReply(int id, String text) {
    Optional.ofNullable(pending.remove(id)).ifPresent(reply -> reply.complete(text));
  }

  public void close() {
    synchronized (this) {}
    for (CompletableFuture<String> reply : pending.values()) reply.complete(null);
  }
}
