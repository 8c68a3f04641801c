// The futures are joined only in a stage that follows them all.
// expect: none
package waits.joinsafterallofinmain;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class JoinsAfterAllOfInMain {
  private final ExecutorService executor = Executors.newSingleThreadExecutor();

  private CompletableFuture<Integer> sum(String[] words) {
    List<CompletableFuture<Integer>> parts = new ArrayList<>();
    for (String word : words) parts.add(CompletableFuture.supplyAsync(word::length, executor));
    return CompletableFuture.allOf(parts.toArray(new CompletableFuture<?>[0])).thenApplyAsync(none -> add(parts), executor);
  }

  private static int add(List<CompletableFuture<Integer>> parts) {
    int sum = 0;
    for (CompletableFuture<Integer> part : parts) sum += part.join();
    return sum;
  }

  public static void main(String[] words) { new JoinsAfterAllOfInMain().sum(words).join(); }
}
