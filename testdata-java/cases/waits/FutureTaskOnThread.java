// A FutureTask on another thread needs the lock that its reader holds.
// expect: wait-deadlock
package waits.futuretaskonthread;

import java.util.concurrent.FutureTask;

public class FutureTaskOnThread {
  private int size;

  public synchronized int measure() throws Exception {
    FutureTask<Integer> task = new FutureTask<>(this::size);
    new Thread(task).start();
    return task.get(); // !
  }

  private synchronized int size() { return size; } // !
}
