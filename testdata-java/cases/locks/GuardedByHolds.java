// @GuardedBy on a method means that its callers hold that lock.
// expect: deadlock
package locks.guardedbyholds;

import androidx.annotation.GuardedBy;

public class GuardedByHolds {
  private final Object queue = new Object(), timer = new Object();
  private int n;

  @GuardedBy("queue")
  public void arm() { synchronized (timer) { n++; } } // !
  public void fire() { synchronized (timer) { synchronized (queue) { n--; } } } // !
}
