// Others get the future only once it is complete.
// expect: none
// known-false-alarm: callback-under-lock the order of an escape is not known
package limits.returnedonlywhendone;

import java.util.concurrent.CompletableFuture;

public class ReturnedOnlyWhenDone {
  private final CompletableFuture<String> value = new CompletableFuture<>();

  public CompletableFuture<String> load(String text) {
    value.complete(text);
    return value;
  }

  public synchronized void put(String text) { value.complete(text); }
}
