// The first caller has seen the field filled, and the second has not.
// expect: deadlock
package order.secondcallerfillslazyfield;

public class SecondCallerFillsLazyField {
  private final Object pool = new Object();
  private volatile Object events;

  public Object events() {
    if (events == null) {
      synchronized (this) { if (events == null) events = new Object(); }
    }
    return events;
  }

  public void first() { synchronized (pool) { if (events != null) events(); } }

  public void second() { synchronized (pool) { events(); } }

  public synchronized void login() { synchronized (pool) {} }
}
