// The pool gets more threads than it was made with.
// expect: none
package waits.poolisresized;

import java.io.File;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class PoolIsResized {
  private final ThreadPoolExecutor pool = new ThreadPoolExecutor(0, 8, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  public PoolIsResized() { pool.setCorePoolSize(8); }

  public void measure(File file) { pool.submit(() -> pool.submit(() -> file.length()).get()); }
}
