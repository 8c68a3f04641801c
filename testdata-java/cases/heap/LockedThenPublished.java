// A new object is locked before anyone else can see it.
// expect: none
package heap.lockedthenpublished;

public class LockedThenPublished {
  static final class Job { int state; }

  private volatile Job current = new Job();
  private int started;

  public void start() {
    Job job = new Job();
    synchronized (job) { synchronized (this) { job.state = ++started; } }
    current = job;
  }

  public synchronized void abort() {
    Job job = current;
    synchronized (job) { job.state = -1; }
  }
}
