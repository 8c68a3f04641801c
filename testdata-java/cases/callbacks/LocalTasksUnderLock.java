// The tasks of a local list are run under the lock.
// expect: deadlock
package callbacks.localtasksunderlock;

import java.util.ArrayList;
import java.util.List;

public class LocalTasksUnderLock {
  private final Object state = new Object(), streams = new Object();

  public void flush() {
    List<Runnable> tasks = new ArrayList<>();
    synchronized (state) {
      tasks.add(() -> { synchronized (streams) {} });
      for (Runnable task : tasks) task.run();
    }
  }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
