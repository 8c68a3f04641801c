// A cached pool makes a new thread for the inner task.
// expect: none
package itself.taskwaitsoncachedpool;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TaskWaitsOnCachedPool {
  private static final ExecutorService DATABASE = Executors.newCachedThreadPool();

  public static int count() throws Exception { return DATABASE.submit(() -> 42).get(); }
  public static void report() { DATABASE.submit(() -> count() + 1); }
}
