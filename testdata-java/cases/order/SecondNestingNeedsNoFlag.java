// Both methods nest the locks alike, and only the first needs the flag.
// expect: deadlock
package order.secondnestingneedsnoflag;

public class SecondNestingNeedsNoFlag {
  private final Object a = new Object(), b = new Object();
  private final boolean isEager;

  public SecondNestingNeedsNoFlag(boolean isEager) { this.isEager = isEager; }

  public void first() {
    if (isEager) synchronized (a) { synchronized (b) {} }
  }

  public void second(int count) {
    synchronized (a) { if (count > 0) synchronized (b) {} }
  }

  public void reverse() {
    if (!isEager) synchronized (b) { synchronized (a) {} }
  }
}
