// Only one of two serial executors waits for the other.
// expect: none
package waits.executorwaitsoneway;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ExecutorWaitsOneWay {
  private final ExecutorService disk = Executors.newSingleThreadExecutor(), network = Executors.newSingleThreadExecutor();

  public void upload() { disk.submit(() -> network.submit(() -> 1).get()); }
  public void download() { network.submit(() -> disk.submit(() -> 2)); }
}
