// `cancel` calls `done`, which takes the second lock.
// expect: deadlock
// known-miss: deadlock a future calls no hook of its subclass
package limits.donehooklocks;

import java.util.concurrent.FutureTask;

public class DoneHookLocks {
  private final Object a = new Object(), b = new Object();
  private final FutureTask<String> task = new FutureTask<String>(() -> "") {
    @Override protected void done() { synchronized (b) {} }
  };

  public void cancel() { synchronized (a) { task.cancel(true); } }

  public void reverse() { synchronized (b) { synchronized (a) {} } }
}
