// Another thread can clear the field between the two tests.
// expect: deadlock
package order.lazyfieldiscleared;

public class LazyFieldIsCleared {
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
    synchronized (pool) { if (events != null) events(); }
  }

  public synchronized void login() { synchronized (pool) {} }

  public void reset() { events = null; }
}
