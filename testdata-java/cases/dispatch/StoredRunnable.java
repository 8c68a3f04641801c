// The only Runnable that a field ever holds takes a lock.
// expect: deadlock
package dispatch.storedrunnable;

public class StoredRunnable {
  static final Object STATE = new Object(), METRICS = new Object();

  public static final class Flush implements Runnable {
    @Override public void run() { synchronized (METRICS) { Thread.yield(); } } // !
  }

  private final Runnable onChange = new Flush();

  public void change() { synchronized (STATE) { onChange.run(); } } // !
  public void sample() { synchronized (METRICS) { synchronized (STATE) { Thread.yield(); } } } // !
}
