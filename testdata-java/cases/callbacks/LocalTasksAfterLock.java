// The tasks are collected under the lock, and run after it.
// expect: none
package callbacks.localtasksafterlock;

import java.util.ArrayList;
import java.util.List;

public class LocalTasksAfterLock {
  private final Object state = new Object(), streams = new Object();

  public void flush() {
    List<Runnable> tasks = new ArrayList<>();
    synchronized (state) {
      tasks.add(() -> { synchronized (streams) {} });
    }
    for (Runnable task : tasks) task.run();
  }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
