// The busy pool queues nothing, so the inner task runs on its caller.
// expect: none
// known-false-alarm: self-deadlock a pool of one thread counts as serial
package limits.rejectedtaskrunsatonce;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public class RejectedTaskRunsAtOnce {
  private final ExecutorService pool = new ThreadPoolExecutor(
      1, 1, 0, TimeUnit.SECONDS, new SynchronousQueue<>(), new ThreadPoolExecutor.CallerRunsPolicy());

  public void run() { pool.submit(() -> pool.submit(() -> 1).get()); }
}
