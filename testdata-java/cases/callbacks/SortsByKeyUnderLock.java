// A key extractor takes each job's lock under the planner's.
// expect: deadlock
package callbacks.sortsbykeyunderlock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public class SortsByKeyUnderLock {
  public final class Job implements Comparable<Job> {
    synchronized int priority() { return 1; }
    public int compareTo(Job other) { return priority() - other.priority(); }
    public synchronized void finish() { finished(); }
  }

  private final List<Job> jobs = new ArrayList<>();

  public synchronized void add() { jobs.add(new Job()); }

  synchronized void finished() {}

  public synchronized void plan() {
    jobs.sort(Comparator.comparingInt(Job::priority)); // !
  }
}
