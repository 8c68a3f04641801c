// The factory has put the job in the list before its caller locks it.
// expect: deadlock
package heap.registeredbyfactory;

import java.util.ArrayList;
import java.util.List;

public class RegisteredByFactory {
  private final List<Job> jobs = new ArrayList<>();

  private synchronized Job create() {
    Job job = new Job();
    jobs.add(job);
    return job;
  }

  private synchronized void remove(Job job) { jobs.remove(job); }

  public void work() { create().finish(); }

  public synchronized void cancelAll() { for (Job job : jobs) job.cancel(); }

  private class Job {
    synchronized void cancel() {}

    synchronized void finish() { remove(this); }
  }
}
