// The thread was not alive, but is started before the join.
// expect: wait-deadlock
package waits.startsidlethreadandjoins;

public class StartsIdleThreadAndJoins {
  private final Thread worker = new Thread(this::work);
  private int jobs;

  private synchronized void work() { jobs++; } // !

  public void start() { worker.start(); }

  public synchronized void reap() throws InterruptedException {
    if (worker.isAlive()) return;
    worker.start();
    worker.join(); // !
  }
}
