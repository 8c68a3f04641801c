// Only the last caller needs no flag.
// expect: deadlock
// known-miss: deadlock three ways to a method are tried
package limits.fourthwaytohelper;

public class FourthWayToHelper {
  private final Object a = new Object(), b = new Object();
  private final boolean f, g, h;

  public FourthWayToHelper(boolean f, boolean g, boolean h) { this.f = f; this.g = g; this.h = h; }

  public void first() { if (f) nest(); }

  public void second() { if (g) nest(); }

  public void third() { if (h) nest(); }

  public void fourth() { nest(); }

  public void reverse() {
    if (!f && !g && !h) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
