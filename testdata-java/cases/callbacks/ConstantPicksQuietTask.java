// The constant picks the task that takes no lock.
// expect: none
package callbacks.constantpicksquiettask;

public class ConstantPicksQuietTask {
  private final Object state = new Object(), streams = new Object();

  private Runnable step(boolean isFull) {
    if (isFull) return () -> { synchronized (streams) {} };
    return () -> {};
  }

  public void flush() { synchronized (state) { step(false).run(); } }

  public void cancel() { synchronized (streams) { synchronized (state) {} } }
}
