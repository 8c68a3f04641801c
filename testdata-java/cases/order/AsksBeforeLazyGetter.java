// The getter locks only for a field that is null, and its caller has seen that it is not.
// expect: none
package order.asksbeforelazygetter;

public class AsksBeforeLazyGetter {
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
    synchronized (pool) { if (hasEvents()) events(); }
  }

  public synchronized void login() { synchronized (pool) {} }
}
