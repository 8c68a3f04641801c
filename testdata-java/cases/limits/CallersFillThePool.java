// Four callers at once take all four threads.
// expect: self-deadlock
// known-miss: self-deadlock only a loop or a stream counts as filling a pool
package limits.callersfillthepool;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class CallersFillThePool {
  private final ExecutorService pages = Executors.newFixedThreadPool(4), parts = Executors.newFixedThreadPool(4);

  public void render(List<String> names) {
    pages.submit(() -> page(names.get(0)));
  }

  private String page(String name) throws Exception {
    return pages.submit(() -> name.trim()).get();
  }
}
