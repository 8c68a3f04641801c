// An initialiser waits for a task that needs the class.
// expect: class-init-deadlock
package init.initwaitsforpool;

import java.util.concurrent.CompletableFuture;

public class InitWaitsForPool {
  private static final CompletableFuture<String> TABLE = CompletableFuture.supplyAsync(InitWaitsForPool::build);
  private static final String READY = TABLE.join(); // !

  private static String build() { return "table"; }
  public static boolean isReady() { return TABLE.isDone(); }
}
