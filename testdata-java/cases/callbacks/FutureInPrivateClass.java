// A public field of a private class is out of other code's reach.
// expect: none
package callbacks.futureinprivateclass;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

public class FutureInPrivateClass {
  private static final class Waiter {
    public final CompletableFuture<String> result = new CompletableFuture<>();
  }

  private final Queue<Waiter> waiters = new LinkedBlockingQueue<>();

  public String await() {
    Waiter waiter = new Waiter();
    waiters.add(waiter);
    return waiter.result.join();
  }

  public synchronized void finish(String value) { waiters.remove().result.complete(value); }

  public void cancel() { waiters.remove().result.complete(null); }
}
