// The caller goes to the getter just when that has to lock.
// expect: deadlock
package order.lazygetterifabsent;

public class LazyGetterIfAbsent {
  private final Object pool = new Object();
  private volatile Object events;

  public boolean hasEvents() { return events != null; }

  public Object events() {
    if (events == null) {
      synchronized (this) { if (events == null) events = new Object(); }
    }
    return events;
  }

  public void startUp() {
    synchronized (pool) { if (!hasEvents()) events(); }
  }

  public synchronized void login() { synchronized (pool) {} }
}
