// The task needs the lock under which its job's future is awaited.
// expect: wait-deadlock
// known-miss: wait-deadlock a constructor's argument does not name a task
package limits.futureinjob;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public class FutureInJob {
  private static class Job {
    final Future<?> result;

    Job(Future<?> result) { this.result = result; }
  }

  private final ExecutorService pool = Executors.newCachedThreadPool();
  private Job job;

  public void start() { job = new Job(pool.submit(this::work)); }

  private synchronized void work() {}

  public synchronized void stop() throws Exception { job.result.get(); }
}
