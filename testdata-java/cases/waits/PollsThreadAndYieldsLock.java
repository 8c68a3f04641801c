// Each pause gives up the lock.
// expect: none
package waits.pollsthreadandyieldslock;

public class PollsThreadAndYieldsLock {
  private Thread worker;

  public synchronized void start() {
    worker = new Thread(this::flush);
    worker.start();
  }

  private synchronized void flush() {}

  public synchronized void stop() throws InterruptedException {
    while (worker.isAlive()) wait(10);
  }
}
