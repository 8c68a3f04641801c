// Each edit sets the flag again, so two threads can both find it set.
// expect: deadlock
package locks.claimsetbackelsewhere;

import java.util.concurrent.atomic.AtomicBoolean;

public class ClaimSetBackElsewhere {
  private final Object file = new Object();
  private final Object text = new Object();
  private final AtomicBoolean isDirty = new AtomicBoolean();

  public void edit() {
    isDirty.set(true);
    synchronized (text) { save(); }
  }

  public void save() {
    if (isDirty.getAndSet(false)) synchronized (file) { synchronized (text) {} } // !
  }
}
