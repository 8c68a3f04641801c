// A stream makes the futures, and they are joined under the lock that their tasks need.
// expect: wait-deadlock
package waits.joinsmappedfutures;

import java.util.List;
import java.util.concurrent.CompletableFuture;

public class JoinsMappedFutures {
  private int count;

  private synchronized void add(String name) { count++; } // !

  private CompletableFuture<Void> start(String name) { return CompletableFuture.runAsync(() -> add(name)); }

  public void addAll(List<String> names) {
    List<CompletableFuture<Void>> all = names.stream().map(name -> start(name)).collect(java.util.stream.Collectors.toList());
    synchronized (this) { for (CompletableFuture<Void> one : all) one.join(); } // !
  }
}
