// The waiter has run the task itself.
// expect: none
package waits.runstaskthengets;

import java.util.concurrent.*;

public class RunsTaskThenGets {
  private final FutureTask<String> task = new FutureTask<>(() -> "value");

  public synchronized void load() { task.run(); }

  public synchronized String get() throws Exception { task.run(); return task.get(); }
}
