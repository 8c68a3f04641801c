// Both tasks run on one thread.
// expect: none
// known-false-alarm: deadlock a lambda in a field counts as an entry point
package limits.taskindecorator;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class TaskInDecorator {
  private static class Logged implements Runnable {
    private final Runnable task;

    Logged(Runnable task) { this.task = task; }

    public void run() { task.run(); }
  }

  private final Object source = new Object(), sink = new Object();
  private final Executor loop = Executors.newSingleThreadExecutor();

  public void push() { loop.execute(new Logged(() -> { synchronized (source) { synchronized (sink) {} } })); }

  public void pull() { loop.execute(new Logged(() -> { synchronized (sink) { synchronized (source) {} } })); }
}
