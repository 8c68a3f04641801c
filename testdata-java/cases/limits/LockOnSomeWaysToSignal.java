// The signaller needs the waiter's lock only if it has something to publish.
// expect: wait-deadlock
// known-miss: wait-deadlock a signaller that can avoid the lock counts as free
package limits.lockonsomewaystosignal;

public class LockOnSomeWaysToSignal {
  private final Object control = new Object();
  private boolean isFlushing = true;

  public synchronized void clear() throws InterruptedException {
    synchronized (control) { while (isFlushing) control.wait(); }
  }

  public void flush(boolean hasSegment) {
    if (hasSegment) publish();
    synchronized (control) {
      isFlushing = false;
      control.notifyAll();
    }
  }

  private synchronized void publish() {}
}
