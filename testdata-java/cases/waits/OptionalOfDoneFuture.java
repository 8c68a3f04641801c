// The filter lets only a future through that is done.
// expect: none
package waits.optionalofdonefuture;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;

public class OptionalOfDoneFuture {
  private final CompletableFuture<String> reply = new CompletableFuture<>();

  public synchronized Optional<String> peek() {
    return Optional.of(reply).filter(Future::isDone).map(CompletableFuture::join);
  }

  private synchronized void count() {}

  public void onReply(String text) { count(); reply.complete(text); }
}
