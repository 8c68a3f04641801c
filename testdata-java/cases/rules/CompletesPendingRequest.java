// No other code can get at the futures to attach anything.
// expect: none
package rules.completespendingrequest;

import java.util.*;
import java.util.concurrent.*;

public class CompletesPendingRequest {
  private final Map<Integer, CompletableFuture<String>> pending = new HashMap<>();

  public String call(int id) {
    CompletableFuture<String> reply = new CompletableFuture<>();
    synchronized (this) { pending.put(id, reply); }
    return reply.join();
  }

  public synchronized void onReply(int id, String text) { pending.remove(id).complete(text); }
}
