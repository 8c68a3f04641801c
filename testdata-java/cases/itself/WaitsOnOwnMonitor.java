// A thread that waits on its own monitor does not wait for its own end.
// expect: none
package itself.waitsonownmonitor;

public class WaitsOnOwnMonitor extends Thread {
  private boolean hasWork;

  @Override public synchronized void run() {
    try { while (!hasWork) wait(); } catch (InterruptedException e) { return; }
  }

  public synchronized void give() { hasWork = true; notifyAll(); }
}
