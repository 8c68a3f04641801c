// A task calls a helper that submits to the same one-thread pool and waits.
// expect: self-deadlock
package itself.taskwaitsonownqueue;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class TaskWaitsOnOwnQueue {
  private static final ExecutorService DATABASE = Executors.newFixedThreadPool(1);

  public static int count() throws Exception { return DATABASE.submit(() -> 42).get(); } // !
  public static void report() { DATABASE.submit(() -> count() + 1); } // !
}
