// The reply is delivered with no lock.
// expect: none
package waits.pendingrequestfreereply;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class PendingRequestFreeReply {
  private final Map<Integer, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  public synchronized String call(int id) throws Exception {
    CompletableFuture<String> reply = new CompletableFuture<>();
    pending.put(id, reply);
    return reply.get();
  }

  public void onReply(int id, String text) {
    pending.remove(id).complete(text);
  }
}
