// The two orders need opposite values of a setting.
// expect: none
package heap.oppositesettings;

public class OppositeSettings {
  private final Object queue = new Object();
  private volatile boolean async;

  public void setAsync(boolean async) { this.async = async; }

  public boolean isAsync() { return async; }

  public void wake() { synchronized (queue) { if (isAsync()) synchronized (this) {} } }

  public synchronized void start() { if (!isAsync()) synchronized (queue) {} }
}
