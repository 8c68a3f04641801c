// No interrupt frees a thread that wants a monitor.
// expect: wait-deadlock
package waits.interruptsuntilthreadends;

public class InterruptsUntilThreadEnds {
  private Thread worker;

  public synchronized void start() {
    worker = new Thread(this::flush);
    worker.start();
  }

  private synchronized void flush() {}

  public synchronized void stop() throws InterruptedException {
    while (worker.isAlive()) { // !
      worker.interrupt();
      worker.join(100);
    }
  }
}
