// The worker calls the method that joins the worker.
// expect: self-deadlock
package itself.joinsitself;

public class JoinsItself {
  private final Thread worker = new Thread(this::work);

  public void start() { worker.start(); }
  private void work() { shutDown(); } // !

  public void shutDown() {
    try { worker.join(); } catch (InterruptedException e) { Thread.currentThread().interrupt(); } // !
  }
}
