// Both tasks get to the one thread through the same method.
// expect: self-deadlock
package itself.queuesthroughonehelper;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class QueuesThroughOneHelper {
  public static class Database {
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    public <T> Future<T> run(Callable<T> task) { return thread.submit(task); }

    public int count() throws Exception { return run(() -> 1).get(); } // !
  }

  private final Database database = new Database();

  public void refresh() { database.run(() -> database.count() == 0); }
}
