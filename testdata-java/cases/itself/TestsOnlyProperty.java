// The test says nothing about the thread.
// expect: self-deadlock
package itself.testsonlyproperty;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TestsOnlyProperty {
  private final ExecutorService database = Executors.newSingleThreadExecutor(task -> new Thread(task, "db"));

  private static boolean isInline() { return Boolean.getBoolean("inline"); }

  public int size() throws Exception {
    if (isInline()) return 1;
    return database.submit(() -> 1).get(); // !
  }

  public void grow() { database.submit(() -> size() + 1); }
}
