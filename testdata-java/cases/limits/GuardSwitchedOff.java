// Without the guard the two orders meet.
// expect: deadlock
// known-miss: deadlock an optional lock is taken to be on
package limits.guardswitchedoff;

import java.util.concurrent.locks.Lock;

public class GuardSwitchedOff {
  private final Lock guard;
  private final Object a = new Object();
  private final Object b = new Object();

  public GuardSwitchedOff(Lock guard) { this.guard = guard; }

  public void forward() {
    if (guard != null) guard.lock();
    try { synchronized (a) { synchronized (b) {} } } finally { if (guard != null) guard.unlock(); }
  }

  public void back() {
    if (guard != null) guard.lock();
    try { synchronized (b) { synchronized (a) {} } } finally { if (guard != null) guard.unlock(); }
  }
}
