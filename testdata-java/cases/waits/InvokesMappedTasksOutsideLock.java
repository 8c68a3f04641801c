// The stream runs under the lock, and the wait comes after it.
// expect: none
package waits.invokesmappedtasksoutsidelock;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

public class InvokesMappedTasksOutsideLock {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized boolean addRow(String row) { return true; }

  public void addAll(List<String> all) throws InterruptedException {
    List<Callable<Boolean>> tasks;
    synchronized (this) {
      tasks = all.stream().<Callable<Boolean>>map(row -> () -> addRow(row)).collect(Collectors.toList());
    }
    pool.invokeAll(tasks);
  }
}
