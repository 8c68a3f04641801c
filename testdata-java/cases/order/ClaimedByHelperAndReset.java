// A reopened object can be closed again while the first call runs.
// expect: deadlock
package order.claimedbyhelperandreset;

import java.util.concurrent.atomic.AtomicBoolean;

public class ClaimedByHelperAndReset {
  private final Object input = new Object(), output = new Object();
  private final AtomicBoolean isClosed = new AtomicBoolean();

  private boolean markClosed() { return isClosed.compareAndSet(false, true); }

  public void close() {
    if (markClosed()) synchronized (input) { synchronized (output) {} }
  }

  public void abort() {
    if (markClosed()) synchronized (output) { synchronized (input) {} }
  }

  public void reopen() { isClosed.set(false); }
}
