// The task that a helper returns is run after the lock is released.
// expect: none
package callbacks.returnedtaskafterlock;

public class ReturnedTaskAfterLock {
  private final Object state = new Object(), streams = new Object();
  private boolean isCommitted;

  private Runnable commit() {
    if (isCommitted) return null;
    isCommitted = true;
    return () -> { synchronized (streams) {} };
  }

  public void onHeaders() {
    Runnable task;
    synchronized (state) {
      task = commit();
    }
    if (task != null) task.run();
  }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
