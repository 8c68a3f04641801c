// The thread has ended, or has never started.
// expect: none
package waits.joinsendedthread;

public class JoinsEndedThread {
  private final Thread worker = new Thread(this::work);
  private int jobs;

  private synchronized void work() { jobs++; }

  public void start() { worker.start(); }

  public synchronized void reap() throws InterruptedException {
    if (worker.isAlive()) return;
    worker.join();
  }
}
