// A default method with the name of a lambda's own is not the lambda's body.
// expect: deadlock
package dispatch.defaultoverloadoflambda;

public class DefaultOverloadOfLambda {
  private static final Object A = new Object(), B = new Object();
  private static int n;

  public void back() { synchronized (B) { synchronized (A) { n++; } } }

  interface Job {
    void run(int turn);

    default void run() { synchronized (B) { run(0); } } // !
  }

  static class Idle implements Job {
    public void run(int turn) {}

    public void run() {}
  }

  static class Plain implements Job {
    public void run(int turn) {}
  }

  public void start() {
    Job job = turn -> {};
    synchronized (A) { job.run(); }
  }
}
