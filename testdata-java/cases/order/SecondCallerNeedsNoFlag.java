// The flag keeps the first caller apart from `reverse`, but not the second.
// expect: deadlock
package order.secondcallerneedsnoflag;

public class SecondCallerNeedsNoFlag {
  private final Object a = new Object(), b = new Object();
  private final boolean isEager;

  public SecondCallerNeedsNoFlag(boolean isEager) { this.isEager = isEager; }

  public void first() { if (isEager) nest(); }

  public void second() { nest(); }

  public void reverse() {
    if (!isEager) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
