// A comparator takes each job's lock, with no other held.
// expect: none
package callbacks.leastofstreamunlocked;

import java.util.ArrayList;
import java.util.List;

public class LeastOfStreamUnlocked {
  public final class Job implements Comparable<Job> {
    synchronized int priority() { return 1; }
    public int compareTo(Job other) { return priority() - other.priority(); }
    public synchronized void finish() { finished(); }
  }

  private final List<Job> jobs = new ArrayList<>();

  public synchronized void add() { jobs.add(new Job()); }

  synchronized void finished() {}

  public void plan() {
    jobs.stream().min((a, b) -> a.priority() - b.priority());
  }
}
