// An early return leaves only the case in which the future is done.
// expect: none
package blocking.samefuturedone;

import androidx.annotation.UiThread;
import java.util.concurrent.CompletableFuture;

public class SameFutureDone {
  private final CompletableFuture<String> title = new CompletableFuture<>(), body = new CompletableFuture<>();

  public void deliver(String text) { title.complete(text); body.complete(text); }

  @UiThread
  public String show() {
    if (!body.isDone()) return "";
    return body.join();
  }
}
