// Only the first task has ended when the others are awaited under their lock.
// expect: wait-deadlock
package waits.joinsfirstthenrest;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class JoinsFirstThenRest {
  private final ExecutorService pool = Executors.newCachedThreadPool();

  private synchronized int work() { return 1; } // !

  public void run() throws Exception {
    List<Future<Integer>> all = new ArrayList<>();
    for (int i = 0; i < 9; i++) all.add(pool.submit(this::work));
    all.get(0).get();
    synchronized (this) { for (Future<Integer> one : all) one.get(); } // !
  }
}
