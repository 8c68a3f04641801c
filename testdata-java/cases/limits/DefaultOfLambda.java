// A lambda has its interface's default method, though every class overrides it.
// expect: deadlock
// known-miss: deadlock by the types, only the overrides are targets
package limits.defaultoflambda;

public class DefaultOfLambda {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  interface Job {
    void step(int turn);

    default void run() { synchronized (B) { step(0); } }
  }

  static class Idle implements Job {
    public void step(int turn) {}

    public void run() {}
  }

  public void start() {
    Job job = turn -> {};
    synchronized (A) { job.run(); }
  }
}
