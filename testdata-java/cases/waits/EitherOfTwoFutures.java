// The first future is enough, so the one that needs the lock is not waited for.
// expect: none
package waits.eitheroftwofutures;

import java.util.concurrent.CompletableFuture;

public class EitherOfTwoFutures {
  private synchronized String price() { return "1"; }

  public synchronized String first() {
    CompletableFuture<String> cached = CompletableFuture.supplyAsync(() -> "0");
    return cached.applyToEither(CompletableFuture.supplyAsync(this::price), String::trim).join();
  }
}
