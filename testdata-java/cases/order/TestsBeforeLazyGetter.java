// The field never goes back to null, so the getter does not lock here.
// expect: none
package order.testsbeforelazygetter;

public class TestsBeforeLazyGetter {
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
}
