// The task that a helper returns is run under the lock.
// expect: deadlock
package callbacks.returnedtaskunderlock;

public class ReturnedTaskUnderLock {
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
      if (task != null) task.run();
    }
  }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
