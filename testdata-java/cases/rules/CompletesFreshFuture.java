// A future that nobody has seen yet has no continuations.
// expect: none
package rules.completesfreshfuture;

import java.util.concurrent.CompletableFuture;

public class CompletesFreshFuture {
  public synchronized CompletableFuture<String> refuse() {
    CompletableFuture<String> result = new CompletableFuture<>();
    result.completeExceptionally(new IllegalStateException());
    return result;
  }
}
