// One of the tasks needs the lock that their waiter holds.
// expect: wait-deadlock
package waits.joinsallof;

import java.util.concurrent.CompletableFuture;

public class JoinsAllOf {
  private synchronized void record() {} // !

  public synchronized void run() {
    CompletableFuture<Void> first = CompletableFuture.runAsync(() -> {});
    CompletableFuture<Void> second = CompletableFuture.runAsync(this::record);
    CompletableFuture.allOf(first, second).join(); // !
  }
}
