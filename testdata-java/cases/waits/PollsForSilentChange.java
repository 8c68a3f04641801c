// The worker sets the flag with no signal, which is why the wait has a timeout.
// expect: none
package waits.pollsforsilentchange;

public class PollsForSilentChange {
  private final Object idle = new Object();
  private volatile boolean isDone;

  public synchronized void stop() throws InterruptedException {
    synchronized (idle) { while (!isDone) idle.wait(100); }
  }

  public void finish() { isDone = true; }

  public synchronized void wake() { synchronized (idle) { idle.notifyAll(); } }
}
