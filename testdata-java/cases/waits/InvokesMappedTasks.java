// A stream makes the tasks, as lambdas or by a constructor.
// expect: wait-deadlock
// expect: wait-deadlock
package waits.invokesmappedtasks;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;

public class InvokesMappedTasks {
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final Object rows = new Object();
  private final Object files = new Object();

  private boolean addRow(String row) { synchronized (rows) { return true; } }

  private class Load implements Callable<Boolean> {
    Load(String file) {}

    public Boolean call() { synchronized (files) { return true; } }
  }

  public void addAll(List<String> all) throws InterruptedException {
    synchronized (rows) {
      pool.invokeAll(all.stream().<Callable<Boolean>>map(row -> () -> addRow(row)).collect(Collectors.toList())); // !
    }
  }

  public void loadAll(List<String> all) throws InterruptedException {
    synchronized (files) {
      pool.invokeAll(all.stream().map(Load::new).collect(Collectors.toList())); // !
    }
  }
}
