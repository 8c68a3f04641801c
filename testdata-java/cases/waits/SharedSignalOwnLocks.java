// The signaller can be on another connection, with a lock of its own.
// expect: none
package waits.sharedsignalownlocks;

public class SharedSignalOwnLocks {
  private static final Object REQUESTS = new Object();
  private static boolean pending;
  private final Object lock = new Object();

  public void await() throws InterruptedException {
    synchronized (lock) { synchronized (REQUESTS) { while (pending) REQUESTS.wait(); } }
  }

  public void finish() {
    synchronized (lock) { synchronized (REQUESTS) { pending = false; REQUESTS.notifyAll(); } }
  }
}
