// Each list's tasks are called by a helper, a lambda or a method reference, in methods that take no lock.
// expect: deadlock
// expect: deadlock
// expect: deadlock
package callbacks.tasksthroughhelpers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

public class TasksThroughHelpers {
  private final Object state = new Object();
  private final Object log = new Object();
  private final Object file = new Object();
  private final Object socket = new Object();
  private final List<Runnable> loggers = new ArrayList<>();
  private final List<Runnable> savers = new ArrayList<>();
  private final List<Runnable> senders = new ArrayList<>();

  public TasksThroughHelpers() {
    loggers.add(() -> { synchronized (log) {} }); // !
    savers.add(() -> { synchronized (file) {} }); // !
    senders.add(() -> { synchronized (socket) {} }); // !
  }

  private static void runAll(List<Runnable> tasks) { for (Runnable task : tasks) task.run(); }

  private void withSavers(Consumer<Runnable> action) { for (Runnable saver : savers) action.accept(saver); }

  private void logAll() { runAll(loggers); }

  private void saveAll() { withSavers(saver -> saver.run()); }

  private void sendAll() { senders.forEach(Runnable::run); }

  public void change() {
    synchronized (state) {
      logAll();
      saveAll();
      sendAll();
    }
  }

  public void rotate() { synchronized (log) { synchronized (state) {} } }

  public void load() { synchronized (file) { synchronized (state) {} } }

  public void receive() { synchronized (socket) { synchronized (state) {} } }
}
