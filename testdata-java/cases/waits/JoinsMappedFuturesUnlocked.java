// The futures are joined before the lock is taken.
// expect: none
package waits.joinsmappedfuturesunlocked;

import java.util.List;
import java.util.concurrent.CompletableFuture;

public class JoinsMappedFuturesUnlocked {
  private int count;

  private synchronized void add(String name) { count++; }

  private CompletableFuture<Void> start(String name) { return CompletableFuture.runAsync(() -> add(name)); }

  public void addAll(List<String> names) {
    List<CompletableFuture<Void>> all = names.stream().map(name -> start(name)).collect(java.util.stream.Collectors.toList());
    for (CompletableFuture<Void> one : all) one.join();
    synchronized (this) { count = 0; }
  }
}
