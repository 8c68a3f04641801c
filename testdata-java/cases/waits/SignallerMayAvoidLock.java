// The signaller needs the waiter's lock only on one branch, so it can get through.
// expect: none
package waits.signallermayavoidlock;

public class SignallerMayAvoidLock {
  private final Object signal = new Object();
  private boolean ready;

  public synchronized void take() throws InterruptedException {
    synchronized (signal) { while (!ready) signal.wait(); }
  }

  public void put(boolean log) {
    if (log) synchronized (this) {}
    synchronized (signal) { ready = true; signal.notifyAll(); }
  }
}
