// Only a call that needs the lock runs the task.
// expect: wait-deadlock
package waits.getstaskthatotherruns;

import java.util.concurrent.*;

public class GetsTaskThatOtherRuns {
  private final FutureTask<String> task = new FutureTask<>(() -> "value");

  public synchronized void load() { task.run(); } // !

  public synchronized String get() throws Exception { return task.get(); } // !
}
