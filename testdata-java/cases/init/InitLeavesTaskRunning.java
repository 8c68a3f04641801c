// An initialiser starts a task that needs the class, and does not wait.
// expect: none
package init.initleavestaskrunning;

import java.util.concurrent.CompletableFuture;

public class InitLeavesTaskRunning {
  private static final CompletableFuture<String> TABLE = CompletableFuture.supplyAsync(InitLeavesTaskRunning::build);

  private static String build() { return "table"; }
  public static boolean isReady() { return TABLE.isDone(); }
}
