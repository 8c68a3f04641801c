// The caller also gives the future to a thread that ends the wait.
// expect: none
// allow: callback-under-lock
package waits.requestalsogiventotimer;

import android.os.SystemClock;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

public class RequestAlsoGivenToTimer {
  private final Map<Integer, CompletableFuture<String>> pending = new HashMap<>();

  private CompletableFuture<String> register(int id) {
    CompletableFuture<String> reply = new CompletableFuture<>();
    pending.put(id, reply);
    return reply;
  }

  public synchronized String call(int id) {
    CompletableFuture<String> reply = register(id);
    new Thread(() -> { SystemClock.sleep(1000); reply.complete("late"); }).start();
    return reply.join();
  }

  public synchronized void close(int id) { pending.remove(id).cancel(false); }
}
