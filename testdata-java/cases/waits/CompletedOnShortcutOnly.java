// The future is completed at once only on the path of a test with two parts.
// expect: wait-deadlock
package waits.completedonshortcutonly;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class CompletedOnShortcutOnly {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  public synchronized String get(String key) throws Exception {
    CompletableFuture<String> answer = new CompletableFuture<>();
    if (key == null || key.isEmpty()) answer.complete("");
    else pool.execute(() -> answer.complete(fetch(key)));
    return answer.get(); // !
  }

  private synchronized String fetch(String key) { return key; }
}
