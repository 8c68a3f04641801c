// Starting the thread that completes the future is not completing it.
// expect: wait-deadlock
package waits.threadcompleteslater;

import java.util.concurrent.*;

public class ThreadCompletesLater {
  private synchronized String load() { return "row"; } // !

  public synchronized String get() {
    CompletableFuture<String> result = new CompletableFuture<>();
    new Thread(() -> result.complete(load())).start();
    return result.join(); // !
  }
}
