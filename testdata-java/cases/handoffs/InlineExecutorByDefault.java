// With no executor given, the task runs under the lock.
// expect: deadlock
package handoffs.inlineexecutorbydefault;

import java.util.concurrent.Executor;

public class InlineExecutorByDefault {
  private static final class Default implements Executor {
    public void execute(Runnable task) { task.run(); }
  }

  private final Object state = new Object(), streams = new Object();
  private final Executor executor;

  public InlineExecutorByDefault(Executor given) { executor = given == null ? new Default() : given; }

  public void write() { synchronized (state) { executor.execute(() -> { synchronized (streams) {} }); } }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
