// `orTimeout` returns the future itself, for others to attach code to.
// expect: callback-under-lock
package callbacks.futuregivenoutwithtimeout;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

public class FutureGivenOutWithTimeout {
  private final CompletableFuture<String> reply = new CompletableFuture<>();

  public CompletableFuture<String> reply() { return reply.orTimeout(5, TimeUnit.SECONDS); }

  public synchronized void onMessage(String text) { reply.complete(text); } // !
}
