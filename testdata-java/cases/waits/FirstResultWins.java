// The task that needs no lock ends the wait.
// expect: none
package waits.firstresultwins;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class FirstResultWins {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized String cached() { return "cache"; }

  public synchronized String load() throws Exception {
    CompletionService<String> results = new ExecutorCompletionService<>(pool);
    results.submit(() -> "network");
    results.submit(this::cached);
    return results.take().get();
  }
}
