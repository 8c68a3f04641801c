// A static synchronized method joins a supplier that needs the class lock.
// expect: wait-deadlock
package waits.joinsasyncsupplier;

import java.util.concurrent.CompletableFuture;

public class JoinsAsyncSupplier {
  private static int version;

  public static synchronized int reload() { return CompletableFuture.supplyAsync(JoinsAsyncSupplier::version).join(); } // !
  private static synchronized int version() { return version; } // !
}
