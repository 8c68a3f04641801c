// Each task maps its pages to further tasks of its own pool, and waits for them.
// expect: self-deadlock
package itself.streamfillsownpool;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class StreamFillsOwnPool {
  private final ExecutorService documents = Executors.newFixedThreadPool(4);
  private final ExecutorService helpers = Executors.newFixedThreadPool(4);

  private void render(List<String> pages) {
    CompletableFuture.allOf(pages.stream()
        .map(page -> CompletableFuture.supplyAsync(page::trim, documents))
        .toArray(CompletableFuture[]::new)).join();
  }

  public void renderAll(List<List<String>> all) {
    for (List<String> pages : all) documents.execute(() -> render(pages));
  }
}
