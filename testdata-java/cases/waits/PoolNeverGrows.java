// The queue never refuses a task, so the pool keeps its one thread.
// expect: self-deadlock
package waits.poolnevergrows;

import java.io.File;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class PoolNeverGrows {
  private final ExecutorService pool = new ThreadPoolExecutor(1, 8, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  public void measure(File file) { pool.submit(() -> pool.submit(() -> file.length()).get()); } // !
}
