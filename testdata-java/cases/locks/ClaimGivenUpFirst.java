// One thread has cleared the flag again before it takes its locks.
// expect: deadlock
package locks.claimgivenupfirst;

import java.util.concurrent.atomic.AtomicBoolean;

public class ClaimGivenUpFirst {
  private final Object pool = new Object();
  private final Object request = new Object();
  private final AtomicBoolean isBusy = new AtomicBoolean();

  public void drain() {
    if (!isBusy.compareAndSet(false, true)) return;
    isBusy.set(false);
    synchronized (request) { synchronized (pool) {} } // !
  }

  public void fill() {
    if (isBusy.compareAndSet(false, true)) synchronized (pool) { synchronized (request) {} } // !
  }
}
