// Only the first to close gets past the helper.
// expect: none
package order.claimedbyhelper;

import java.util.concurrent.atomic.AtomicBoolean;

public class ClaimedByHelper {
  private final Object input = new Object(), output = new Object();
  private final AtomicBoolean isClosed = new AtomicBoolean();

  private boolean markClosed() { return isClosed.compareAndSet(false, true); }

  public void close() {
    if (markClosed()) synchronized (input) { synchronized (output) {} }
  }

  public void abort() {
    if (markClosed()) synchronized (output) { synchronized (input) {} }
  }
}
