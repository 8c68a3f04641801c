// Each side has an outer lock, but not the same one.
// expect: deadlock
package locks.differentguards;

public class DifferentGuards {
  private static final Object ROUTES = new Object(), LINKS = new Object();
  private static final Object ADMIN = new Object();
  private int n;

  public void addRoute() {
    synchronized (DifferentGuards.class) { synchronized (ROUTES) { synchronized (LINKS) { n++; } } } // !
  }

  public void dropLink() {
    synchronized (ADMIN) { synchronized (LINKS) { synchronized (ROUTES) { n--; } } } // !
  }
}
