// Each list has only the task that was wrapped for it.
// expect: none
package callbacks.shareddecorator;

import java.util.ArrayList;
import java.util.List;

public class SharedDecorator {
  private static Runnable logged(Runnable task) { return () -> task.run(); }

  private final Object cache = new Object();
  private final Object file = new Object();
  private final List<Runnable> writers = new ArrayList<>();
  private final List<Runnable> watchers = new ArrayList<>();

  public SharedDecorator() {
    writers.add(logged(() -> { synchronized (file) {} }));
    watchers.add(logged(() -> {}));
  }

  public void change() { synchronized (cache) { for (Runnable each : watchers) each.run(); } }

  public void write() { for (Runnable each : writers) each.run(); }

  public void load() { synchronized (file) { synchronized (cache) {} } }
}
