// The pages have a pool of their own.
// expect: none
package itself.streamusesotherpool;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class StreamUsesOtherPool {
  private final ExecutorService documents = Executors.newFixedThreadPool(4);
  private final ExecutorService helpers = Executors.newFixedThreadPool(4);

  private void render(List<String> pages) {
    CompletableFuture.allOf(pages.stream()
        .map(page -> CompletableFuture.supplyAsync(page::trim, helpers))
        .toArray(CompletableFuture[]::new)).join();
  }

  public void renderAll(List<List<String>> all) {
    for (List<String> pages : all) documents.execute(() -> render(pages));
  }
}
