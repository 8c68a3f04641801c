// The task that is joined comes second in the queue.
// expect: self-deadlock
package itself.joinslatertask;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;

public class JoinsLaterTask {
  private final ExecutorService executor = Executors.newSingleThreadExecutor();

  public void run() {
    FutureTask<Integer> second = new FutureTask<>(() -> 1);
    executor.submit(() -> second.get()); // !
    executor.execute(second);
  }
}
