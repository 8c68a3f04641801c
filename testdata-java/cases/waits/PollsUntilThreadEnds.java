// The loop waits like a join, and keeps the lock that the worker needs.
// expect: wait-deadlock
package waits.pollsuntilthreadends;

public class PollsUntilThreadEnds {
  private Thread worker;

  public synchronized void start() {
    worker = new Thread(this::flush);
    worker.start();
  }

  private synchronized void flush() {}

  public synchronized void stop() throws InterruptedException {
    while (worker.isAlive()) Thread.sleep(10); // !
  }
}
