// A combined future needs its second source, and a composed one what its function returns.
// expect: wait-deadlock
// expect: wait-deadlock
package waits.stagesoftwofutures;

import java.util.concurrent.CompletableFuture;

public class StagesOfTwoFutures {
  private final Object prices = new Object();
  private final Object stock = new Object();

  private String price() { synchronized (prices) { return "1"; } }

  private String count() { synchronized (stock) { return "2"; } }

  public String combined() {
    synchronized (prices) {
      CompletableFuture<String> name = CompletableFuture.supplyAsync(() -> "tea");
      return name.thenCombine(CompletableFuture.supplyAsync(this::price), String::concat).join(); // !
    }
  }

  public String composed() {
    synchronized (stock) {
      CompletableFuture<String> name = CompletableFuture.supplyAsync(() -> "tea");
      return name.thenCompose(text -> CompletableFuture.supplyAsync(this::count)).join(); // !
    }
  }
}
