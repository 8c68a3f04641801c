// The flag keeps both callers apart from `reverse`.
// expect: none
package order.bothcallersneedflag;

public class BothCallersNeedFlag {
  private final Object a = new Object(), b = new Object();
  private final boolean isEager;

  public BothCallersNeedFlag(boolean isEager) { this.isEager = isEager; }

  public void first() { if (isEager) nest(); }

  public void second() { if (isEager) nest(); }

  public void reverse() {
    if (!isEager) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
