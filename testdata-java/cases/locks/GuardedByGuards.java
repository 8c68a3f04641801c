// The lock that @GuardedBy names guards the reversed pair.
// expect: none
package locks.guardedbyguards;

import androidx.annotation.GuardedBy;

public class GuardedByGuards {
  private final Object queue = new Object(), timer = new Object();
  private int n;

  @GuardedBy("this")
  public void arm() { synchronized (queue) { synchronized (timer) { n++; } } }
  public synchronized void fire() { synchronized (timer) { synchronized (queue) { n--; } } }
}
