// The task that all the others wait for was queued before them.
// expect: none
package itself.tasksreadearlierresult;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class TasksReadEarlierResult {
  private final ExecutorService pool = Executors.newFixedThreadPool(4);

  public void render(List<String> names) {
    Future<String> style = pool.submit(() -> "plain");
    for (String name : names) pool.submit(() -> name + style.get());
  }
}
