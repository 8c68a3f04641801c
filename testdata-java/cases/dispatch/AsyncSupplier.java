// supplyAsync runs its lambda without the caller's lock.
// expect: none
package dispatch.asyncsupplier;

import java.util.concurrent.CompletableFuture;

public class AsyncSupplier {
  private final Object tokens = new Object();
  private int issued;

  public synchronized void renew() {
    CompletableFuture.supplyAsync(() -> { synchronized (tokens) { return issued++; } });
  }

  public void expire() { synchronized (tokens) { synchronized (this) { issued = 0; } } }
}
