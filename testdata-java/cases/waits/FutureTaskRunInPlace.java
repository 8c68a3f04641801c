// A FutureTask that is run in place re-enters the lock.
// expect: none
package waits.futuretaskruninplace;

import java.util.concurrent.FutureTask;

public class FutureTaskRunInPlace {
  private int size;

  public synchronized int measure() throws Exception {
    FutureTask<Integer> task = new FutureTask<>(this::size);
    task.run();
    return task.get();
  }

  private synchronized int size() { return size; }
}
