// A lambda fills the list that it has captured.
// expect: wait-deadlock
package waits.invokestasksthatlambdaadds;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class InvokesTasksThatLambdaAdds {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized boolean add(String row) { return true; }

  public synchronized void addAll(List<String> rows) throws InterruptedException {
    List<Callable<Boolean>> tasks = new ArrayList<>();
    rows.forEach(row -> tasks.add(() -> add(row)));
    pool.invokeAll(tasks); // !
  }
}
