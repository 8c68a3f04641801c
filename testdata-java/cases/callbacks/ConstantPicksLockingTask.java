// The constant picks the task that locks.
// expect: deadlock
package callbacks.constantpickslockingtask;

public class ConstantPicksLockingTask {
  private final Object state = new Object(), streams = new Object();

  private Runnable step(boolean isFull) {
    if (isFull) return () -> { synchronized (streams) {} };
    return () -> {};
  }

  public void flush() { synchronized (state) { step(true).run(); } }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
