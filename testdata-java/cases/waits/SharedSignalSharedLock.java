// The signaller needs the one lock that the waiter keeps.
// expect: wait-deadlock
package waits.sharedsignalsharedlock;

public class SharedSignalSharedLock {
  private static final Object REQUESTS = new Object();
  private static boolean pending;
  private static final Object lock = new Object();

  public void await() throws InterruptedException {
    synchronized (lock) { synchronized (REQUESTS) { while (pending) REQUESTS.wait(); } }
  }

  public void finish() {
    synchronized (lock) { synchronized (REQUESTS) { pending = false; REQUESTS.notifyAll(); } }
  }
}
