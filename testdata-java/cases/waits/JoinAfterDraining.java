// The worker has left its locked block by the time the wait for it ends.
// expect: none
package waits.joinafterdraining;

public class JoinAfterDraining {
  private final Thread worker = new Thread(this::work);
  private boolean busy = true;

  public void start() { worker.start(); }

  private void work() { synchronized (this) { busy = false; notifyAll(); } }

  public synchronized void shutdown() throws InterruptedException {
    while (busy) wait();
    worker.join();
  }
}
