// completeExceptionally runs continuations too.
// expect: callback-under-lock
package rules.failssharedfuture;

import java.util.concurrent.CompletableFuture;

public class FailsSharedFuture {
  private final CompletableFuture<String> result = new CompletableFuture<>();

  public CompletableFuture<String> result() { return result; }

  public synchronized CompletableFuture<String> refuse() {
    result.completeExceptionally(new IllegalStateException()); // !
    return result;
  }
}
