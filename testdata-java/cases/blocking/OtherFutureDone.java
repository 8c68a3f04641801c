// The future that is known to be done is not the one that is read.
// expect: ui-blocking
package blocking.otherfuturedone;

import androidx.annotation.UiThread;
import java.util.concurrent.CompletableFuture;

public class OtherFutureDone {
  private final CompletableFuture<String> title = new CompletableFuture<>(), body = new CompletableFuture<>();

  public void deliver(String text) { title.complete(text); body.complete(text); }

  @UiThread
  public String show() {
    if (!title.isDone()) return "";
    return body.join(); // !
  }
}
