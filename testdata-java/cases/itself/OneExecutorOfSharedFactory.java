// The factory has two callers, but both classes get the executor of one.
// expect: self-deadlock
package itself.oneexecutorofsharedfactory;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class OneExecutorOfSharedFactory {
  public static class Store {
    private final ExecutorService thread;

    Store(ExecutorService thread) { this.thread = thread; }

    String load() throws Exception { return thread.submit(() -> "row").get(); } // !
  }

  private final ExecutorService log = single(), thread;
  private final Store store;

  private OneExecutorOfSharedFactory(ExecutorService thread, Store store) {
    this.thread = thread;
    this.store = store;
  }

  private static ExecutorService single() { return Executors.newSingleThreadExecutor(); }

  public static OneExecutorOfSharedFactory create() {
    ExecutorService database = single();
    return new OneExecutorOfSharedFactory(database, new Store(database));
  }

  public void refresh() { thread.submit(() -> store.load()); }
}
