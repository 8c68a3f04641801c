// On either branch the future is complete before the helper waits for it.
// expect: none
// flags: --disable callback-under-lock
package waits.completedunlessdone;

import java.util.concurrent.CompletableFuture;

public class CompletedUnlessDone {
  public static class Entry {
    final CompletableFuture<String> value = new CompletableFuture<>();
  }

  private String await(Entry entry) { return entry.value.join(); }

  public String get(Entry entry, String key) {
    synchronized (entry) {
      if (!entry.value.isDone()) entry.value.complete(key.trim());
      return await(entry);
    }
  }
}
