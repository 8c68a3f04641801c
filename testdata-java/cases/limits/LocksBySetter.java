// Two new objects get the same two locks through a setter, in opposite roles.
// expect: deadlock
// known-miss: deadlock only constructors bind a new object's fields
package limits.locksbysetter;

public class LocksBySetter {
  private static final Object A = new Object(), B = new Object();

  private static final class Job {
    private Object first, second;

    void set(Object first, Object second) { this.first = first; this.second = second; }

    void run() { synchronized (first) { synchronized (second) {} } }
  }

  public void one() { Job job = new Job(); job.set(A, B); job.run(); }

  public void two() { Job job = new Job(); job.set(B, A); job.run(); }
}
