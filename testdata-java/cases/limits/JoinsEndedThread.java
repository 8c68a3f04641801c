// It joins only a thread that has ended.
// expect: none
// known-false-alarm: wait-deadlock a thread is not alive before its start either
package limits.joinsendedthread;

public class JoinsEndedThread {
  private final Thread worker = new Thread(this::work);
  private int jobs;

  private synchronized void work() { jobs++; }

  public void start() { worker.start(); }

  public synchronized void reap() throws InterruptedException {
    if (!worker.isAlive()) worker.join();
  }
}
