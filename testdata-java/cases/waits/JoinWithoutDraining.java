// The worker needs the lock that is held across the join.
// expect: wait-deadlock
package waits.joinwithoutdraining;

public class JoinWithoutDraining {
  private final Thread worker = new Thread(this::work);
  private boolean busy = true;

  public void start() { worker.start(); }

  private void work() { synchronized (this) { busy = false; } }

  public synchronized void shutdown() throws InterruptedException {
    worker.join();
  }
}
