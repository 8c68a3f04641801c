// The queue compares its jobs, which lock themselves.
// expect: deadlock
// known-miss: deadlock a sorted collection calls no `compareTo`
package limits.comparetounderlock;

import java.util.Queue;

public class CompareToUnderLock {
  public static class Job implements Comparable<Job> {
    private final CompareToUnderLock scheduler;

    public Job(CompareToUnderLock scheduler) { this.scheduler = scheduler; }

    public synchronized int compareTo(Job other) { return 0; }

    public synchronized void cancel() { scheduler.clear(); }
  }

  private final Queue<Job> jobs = new java.util.PriorityQueue<>();

  public synchronized void add(Job job) { jobs.add(job); }

  synchronized void clear() { jobs.clear(); }
}
