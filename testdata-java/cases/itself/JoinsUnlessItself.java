// The method skips the join when the worker itself calls it.
// expect: none
package itself.joinsunlessitself;

public class JoinsUnlessItself {
  private final Thread worker = new Thread(this::work);

  public void start() { worker.start(); }
  private void work() { shutDown(); }

  public void shutDown() {
    if (Thread.currentThread() == worker) return;
    try { worker.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); }
  }
}
