// The reply can only be delivered under the lock that the waiting caller holds.
// expect: wait-deadlock
package waits.pendingrequestunderlock;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

public class PendingRequestUnderLock {
  private final Map<Integer, CompletableFuture<String>> pending = new ConcurrentHashMap<>();

  public synchronized String call(int id) throws Exception {
    CompletableFuture<String> reply = new CompletableFuture<>();
    pending.put(id, reply);
    return reply.get(); // !
  }

  public void onReply(int id, String text) {
    CompletableFuture<String> reply;
    synchronized (this) { reply = pending.remove(id); } // !
    reply.complete(text);
  }
}
