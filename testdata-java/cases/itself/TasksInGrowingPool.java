// The pool makes another thread when all are busy.
// expect: none
package itself.tasksingrowingpool;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TasksInGrowingPool {
  private final ExecutorService pages = Executors.newCachedThreadPool(), parts = Executors.newFixedThreadPool(4);

  public void render(List<String> names) {
    for (String name : names) pages.submit(() -> page(name));
  }

  private String page(String name) throws Exception {
    return pages.submit(() -> name.trim()).get();
  }
}
