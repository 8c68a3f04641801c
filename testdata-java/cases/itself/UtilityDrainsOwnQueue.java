// A task calls a public method, which has a public utility wait for the task's own executor.
// expect: self-deadlock
package itself.utilitydrainsownqueue;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class UtilityDrainsOwnQueue {
  private final ExecutorService events = Executors.newSingleThreadExecutor();
  private final ExecutorService writer = Executors.newSingleThreadExecutor();

  public static void drain(ExecutorService executor) {
    try {
      executor.submit(() -> {}).get(); // !
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  public void flush() { drain(writer); }

  public void flushLater() { writer.execute(() -> flush()); }
}
