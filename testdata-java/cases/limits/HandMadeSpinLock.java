// The flag is a lock, and the two methods take it and the monitor in opposite orders.
// expect: deadlock
// known-miss: deadlock an atomic is no lock
package limits.handmadespinlock;

import java.util.concurrent.atomic.AtomicBoolean;

public class HandMadeSpinLock {
  private final AtomicBoolean isBusy = new AtomicBoolean();

  private void lock() { while (!isBusy.compareAndSet(false, true)) {} }

  public synchronized void add() { lock(); isBusy.set(false); }

  public void flush() {
    lock();
    try { synchronized (this) {} } finally { isBusy.set(false); }
  }
}
