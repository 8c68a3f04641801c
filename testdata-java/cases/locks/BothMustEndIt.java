// Only one of the two threads can be the first to end the request.
// expect: none
package locks.bothmustendit;

import java.util.concurrent.atomic.AtomicBoolean;

public class BothMustEndIt {
  private final Object pool = new Object();
  private final Object request = new Object();
  private final AtomicBoolean isOver = new AtomicBoolean();

  public void timeOut() {
    if (isOver.compareAndSet(false, true)) synchronized (request) { synchronized (pool) {} }
  }

  public void shutDown() { synchronized (pool) { cancel(); } }

  private void cancel() {
    if (isOver.getAndSet(true)) return;
    synchronized (request) {}
  }
}
