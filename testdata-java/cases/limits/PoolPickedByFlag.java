// A factory picks the kind of executor by a flag.
// expect: self-deadlock
// known-miss: self-deadlock an executor has a role only if all that the factory makes do
package limits.poolpickedbyflag;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class PoolPickedByFlag {
  private final ExecutorService worker = executor(true);

  private static ExecutorService executor(boolean isSerial) {
    return isSerial ? Executors.newSingleThreadExecutor() : Executors.newCachedThreadPool();
  }

  public void start() { worker.submit(() -> worker.submit(() -> 1).get()); }
}
