// Four pages take all four threads, and each waits for a fifth.
// expect: self-deadlock
package itself.tasksfilltheirpool;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TasksFillTheirPool {
  private final ExecutorService pages = Executors.newFixedThreadPool(4), parts = Executors.newFixedThreadPool(4);

  public void render(List<String> names) {
    for (String name : names) pages.submit(() -> page(name));
  }

  private String page(String name) throws Exception {
    return pages.submit(() -> name.trim()).get(); // !
  }
}
