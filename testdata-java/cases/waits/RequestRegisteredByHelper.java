// A helper puts the future in the map, from which the reply takes it under the lock.
// expect: wait-deadlock
package waits.requestregisteredbyhelper;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class RequestRegisteredByHelper {
  private final Map<Integer, CompletableFuture<String>> pending = new HashMap<>();

  private synchronized CompletableFuture<String> register(int id) {
    CompletableFuture<String> reply = new CompletableFuture<>();
    pending.put(id, reply);
    return reply;
  }

  public synchronized String call(int id) { return register(id).join(); }

  private synchronized CompletableFuture<String> claim(int id) { return pending.remove(id); }

  public void onReply(int id, String text) { claim(id).complete(text); }
}
