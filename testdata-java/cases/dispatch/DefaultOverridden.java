// The object's class overrides the default method that locks.
// expect: none
package dispatch.defaultoverridden;

public class DefaultOverridden {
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

  static class Plain implements Job {
    public void step(int turn) {}
  }

  public void start() {
    Job job = new Idle();
    synchronized (A) { job.run(); }
  }
}
