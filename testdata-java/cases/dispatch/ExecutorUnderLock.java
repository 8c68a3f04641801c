// A pool runs the lambda on another thread, without the caller's lock.
// expect: none
package dispatch.executorunderlock;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

public class ExecutorUnderLock {
  private final List<String> names = new ArrayList<>(List.of("root"));
  private final Executor pool = Executors.newFixedThreadPool(4);
  private final Object index = new Object();
  private int size;

  public synchronized void reindex() {
    pool.execute(() -> { synchronized (index) { size++; } });
  }

  public void search() { synchronized (index) { synchronized (this) { size = names.size(); } } }
}
