// Only a worker takes the lock.
// expect: none
// flags: --enable LOCK_ON_UI_THREAD
package rules.lockonworker;

import androidx.annotation.WorkerThread;

public class LockOnWorker {
  private final Object badge = new Object();
  private int unread;

  @WorkerThread
  public int unread() { synchronized (badge) { return unread; } }
}
