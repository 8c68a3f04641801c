// Each `join` gives up the thread's monitor.
// expect: none
package waits.pollsownthreadbyjoin;

public class PollsOwnThreadByJoin extends Thread {
  @Override
  public void run() { flush(); }

  private synchronized void flush() {}

  public synchronized void flushAside() throws InterruptedException {
    start();
    while (isAlive()) join(100);
  }
}
