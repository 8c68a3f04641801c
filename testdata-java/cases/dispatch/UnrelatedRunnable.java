// A locking Runnable exists, but is never stored in the field that is run.
// expect: none
package dispatch.unrelatedrunnable;

public class UnrelatedRunnable {
  static final Object STATE = new Object(), METRICS = new Object();

  public static final class Flush implements Runnable {
    @Override public void run() { synchronized (METRICS) { Thread.yield(); } }
  }

  private final Runnable onChange = Thread::yield;

  public void change() { synchronized (STATE) { onChange.run(); } }
  public void sample() { synchronized (METRICS) { synchronized (STATE) { Thread.yield(); } } }
}
