// The action is its own future.
// expect: wait-deadlock
package waits.invokesrecursiveaction;

public class InvokesRecursiveAction {
  private final java.util.concurrent.ForkJoinPool pool = new java.util.concurrent.ForkJoinPool();

  private synchronized void index() {}

  public synchronized void rebuild() {
    java.util.concurrent.RecursiveAction action = new java.util.concurrent.RecursiveAction() {
      protected void compute() { index(); }
    };
    pool.invoke(action); // !
  }
}
