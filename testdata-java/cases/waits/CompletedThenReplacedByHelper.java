// The future that was completed is no longer the one in the field.
// expect: wait-deadlock
package waits.completedthenreplacedbyhelper;

import java.util.concurrent.CompletableFuture;

public class CompletedThenReplacedByHelper {
  private CompletableFuture<String> pending;

  public synchronized void onReply(String reply) { pending.complete(reply); }

  public synchronized String ask() throws Exception {
    if (pending != null) pending.complete("dropped");
    send();
    return pending.get(); // !
  }

  private void send() { pending = new CompletableFuture<>(); }
}
