// A sleep keeps the thread's monitor.
// expect: wait-deadlock
package waits.pollsownthreadbysleep;

public class PollsOwnThreadBySleep extends Thread {
  @Override
  public void run() { flush(); }

  private synchronized void flush() {}

  public synchronized void flushAside() throws InterruptedException {
    start();
    while (isAlive()) sleep(100);
  }
}
