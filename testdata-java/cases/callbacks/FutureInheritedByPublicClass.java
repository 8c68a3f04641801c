// Other code can name the field through the public subclass.
// expect: callback-under-lock
package callbacks.futureinheritedbypublicclass;

import java.util.concurrent.CompletableFuture;

public class FutureInheritedByPublicClass {
  static class Waiter {
    public final CompletableFuture<String> result = new CompletableFuture<>();
  }

  public static class Request extends Waiter {}

  public synchronized void finish(Request request, String value) { request.result.complete(value); } // !
}
