// Two serial executors each wait for a task on the other.
// expect: wait-deadlock
package waits.executorswaitoneachother;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class ExecutorsWaitOnEachOther {
  private final ExecutorService disk = Executors.newSingleThreadExecutor(), network = Executors.newSingleThreadExecutor();

  public void upload() { disk.submit(() -> network.submit(() -> 1).get()); } // !
  public void download() { network.submit(() -> disk.submit(() -> 2).get()); } // !
}
