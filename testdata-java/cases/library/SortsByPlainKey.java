// The comparator's key takes no lock.
// expect: none
package library.sortsbyplainkey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public class SortsByPlainKey {
  public static class Job {
    private final SortsByPlainKey scheduler;
    private final int number;

    public Job(SortsByPlainKey scheduler, int number) {
      this.scheduler = scheduler;
      this.number = number;
    }

    public int number() { return number; }

    public synchronized int progress() { return 0; }

    public synchronized void cancel() { scheduler.remove(this); }
  }

  private static final Comparator<Job> ORDER = Comparator.comparingInt(Job::number).reversed();
  private final List<Job> jobs = new ArrayList<>();

  public synchronized void add(Job job) {
    jobs.add(job);
    jobs.sort(ORDER);
  }

  synchronized void remove(Job job) { jobs.remove(job); }
}
