// A task calls a public method, which has a public utility wait for another executor.
// expect: none
package itself.utilitydrainsotherqueue;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class UtilityDrainsOtherQueue {
  private final ExecutorService events = Executors.newSingleThreadExecutor();
  private final ExecutorService writer = Executors.newSingleThreadExecutor();

  public static void drain(ExecutorService executor) {
    try {
      executor.submit(() -> {}).get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  public void flush() { drain(writer); }

  public void flushLater() { events.execute(() -> flush()); }
}
