// After a loop that spins on tryLock, the lock is held.
// expect: deadlock
package locks.trylockspin;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

public class TryLockSpin {
  private final Lock slot = new ReentrantLock();
  private final Object log = new Object();
  private int n;

  public void claim() {
    while (!slot.tryLock()) Thread.onSpinWait();
    try { note(); } finally { slot.unlock(); } // !
  }

  private void note() { synchronized (log) { n++; } }

  public void audit() {
    synchronized (log) {
      slot.lock(); // !
      try { n = 0; } finally { slot.unlock(); }
    }
  }
}
