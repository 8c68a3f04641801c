// One class lock guards two static locks for all instances.
// expect: none
package locks.staticguard;

public class StaticGuard {
  private static final Object ROUTES = new Object(), LINKS = new Object();
  private int n;

  public void addRoute() {
    synchronized (StaticGuard.class) { synchronized (ROUTES) { synchronized (LINKS) { n++; } } }
  }

  public void dropLink() {
    synchronized (StaticGuard.class) { synchronized (LINKS) { synchronized (ROUTES) { n--; } } }
  }
}
