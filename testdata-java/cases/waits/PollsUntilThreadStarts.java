// The loop ends as soon as the thread runs.
// expect: none
package waits.pollsuntilthreadstarts;

public class PollsUntilThreadStarts {
  private synchronized void flush() {}

  public synchronized void start() {
    Thread worker = new Thread(this::flush);
    worker.start();
    while (!worker.isAlive()) Thread.yield();
  }
}
