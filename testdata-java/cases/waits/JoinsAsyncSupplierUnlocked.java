// The supplier needs no lock.
// expect: none
package waits.joinsasyncsupplierunlocked;

import java.util.concurrent.CompletableFuture;

public class JoinsAsyncSupplierUnlocked {
  private static int version;

  public static synchronized int reload() { return CompletableFuture.supplyAsync(JoinsAsyncSupplierUnlocked::version).join(); }
  private static int version() { return version; }
}
