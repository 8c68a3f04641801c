// The parts have a pool of their own.
// expect: none
package itself.taskswaitforotherpool;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TasksWaitForOtherPool {
  private final ExecutorService pages = Executors.newFixedThreadPool(4), parts = Executors.newFixedThreadPool(4);

  public void render(List<String> names) {
    for (String name : names) pages.submit(() -> page(name));
  }

  private String page(String name) throws Exception {
    return parts.submit(() -> name.trim()).get();
  }
}
