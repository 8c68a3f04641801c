// A new object is published before it is locked.
// expect: deadlock
package heap.publishedthenlocked;

public class PublishedThenLocked {
  static final class Job { int state; }

  private volatile Job current = new Job();
  private int started;

  public void start() {
    Job job = new Job();
    current = job;
    synchronized (job) { synchronized (this) { job.state = ++started; } } // !
  }

  public synchronized void abort() {
    Job job = current;
    synchronized (job) { job.state = -1; } // !
  }
}
