// The callback leaves its private queue by `drainTo`, and can come back to be run under the lock.
// expect: deadlock
package callbacks.callbackdrainedfromprivatequeue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

public class CallbackDrainedFromPrivateQueue {
  public interface Job { void run(); }

  private final Object state = new Object(), streams = new Object();
  private final BlockingQueue<Job> queued = new LinkedBlockingQueue<>();

  public void submit() { queued.add(() -> { synchronized (streams) {} }); }

  public List<Job> drain() {
    List<Job> jobs = new ArrayList<>();
    queued.drainTo(jobs);
    return jobs;
  }

  public void run(Job job) { synchronized (state) { job.run(); } }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
