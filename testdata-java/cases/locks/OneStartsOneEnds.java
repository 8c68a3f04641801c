// One thread sets the flag and the other clears it, so both can pass.
// expect: deadlock
package locks.onestartsoneends;

import java.util.concurrent.atomic.AtomicBoolean;

public class OneStartsOneEnds {
  private final Object pool = new Object();
  private final Object request = new Object();
  private final AtomicBoolean isRunning = new AtomicBoolean();

  public void start() {
    if (isRunning.compareAndSet(false, true)) synchronized (request) { synchronized (pool) {} } // !
  }

  public void stop() {
    if (isRunning.compareAndSet(true, false)) synchronized (pool) { synchronized (request) {} } // !
  }
}
