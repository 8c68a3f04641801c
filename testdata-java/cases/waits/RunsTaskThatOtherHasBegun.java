// Its own `run` returns at once, since another thread is inside the task and wants the lock.
// expect: wait-deadlock
package waits.runstaskthatotherhasbegun;

import java.util.concurrent.FutureTask;

public class RunsTaskThatOtherHasBegun {
  private final FutureTask<String> task = new FutureTask<>(this::load);

  private synchronized String load() { return "value"; } // !

  public void preload() { task.run(); }

  public synchronized String get() throws Exception { task.run(); return task.get(); } // !
}
