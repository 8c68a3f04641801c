// The task knows its own thread by name, and does not queue behind itself.
// expect: none
package itself.teststhreadname;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TestsThreadName {
  private final ExecutorService database = Executors.newSingleThreadExecutor(task -> new Thread(task, "db"));

  private static boolean isInline() { return Thread.currentThread().getName().equals("db"); }

  public int size() throws Exception {
    if (isInline()) return 1;
    return database.submit(() -> 1).get();
  }

  public void grow() { database.submit(() -> size() + 1); }
}
