// The comparator's key locks each job.
// expect: deadlock
package library.sortsbylockedkey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public class SortsByLockedKey {
  public static class Job {
    private final SortsByLockedKey scheduler;
    private final int number;

    public Job(SortsByLockedKey scheduler, int number) {
      this.scheduler = scheduler;
      this.number = number;
    }

    public int number() { return number; }

    public synchronized int progress() { return 0; }

    public synchronized void cancel() { scheduler.remove(this); }
  }

  private static final Comparator<Job> ORDER = Comparator.comparingInt(Job::progress).reversed();
  private final List<Job> jobs = new ArrayList<>();

  public synchronized void add(Job job) {
    jobs.add(job);
    jobs.sort(ORDER);
  }

  synchronized void remove(Job job) { jobs.remove(job); }
}
