// The loop ends whether or not the worker has.
// expect: none
package waits.pollsthreadtentimes;

public class PollsThreadTenTimes {
  private Thread worker;

  public synchronized void start() {
    worker = new Thread(this::flush);
    worker.start();
  }

  private synchronized void flush() {}

  public synchronized void stop() throws InterruptedException {
    for (int i = 0; i < 10 && worker.isAlive(); i++) Thread.sleep(10);
  }
}
