// With no executor given, the task gets a thread of its own.
// expect: none
package handoffs.threadexecutorbydefault;

import java.util.concurrent.Executor;

public class ThreadExecutorByDefault {
  private static final class Default implements Executor {
    public void execute(Runnable task) { new Thread(task).start(); }
  }

  private final Object state = new Object(), streams = new Object();
  private final Executor executor;

  public ThreadExecutorByDefault(Executor given) { executor = given == null ? new Default() : given; }

  public void write() { synchronized (state) { executor.execute(() -> { synchronized (streams) {} }); } }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
