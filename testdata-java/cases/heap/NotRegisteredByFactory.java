// The job that the factory returns is in no list.
// expect: none
package heap.notregisteredbyfactory;

import java.util.ArrayList;
import java.util.List;

public class NotRegisteredByFactory {
  private final List<Job> jobs = new ArrayList<>();

  private synchronized Job create() {
    Job job = new Job();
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
