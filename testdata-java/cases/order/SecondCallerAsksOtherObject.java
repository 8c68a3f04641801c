// The second caller tests another object's flag, which may differ.
// expect: deadlock
package order.secondcallerasksotherobject;

public class SecondCallerAsksOtherObject {
  private final Object a = new Object(), b = new Object();
  private final boolean isEager;

  public SecondCallerAsksOtherObject(boolean isEager) { this.isEager = isEager; }

  public void first() { if (isEager) nest(); }

  public void second(SecondCallerAsksOtherObject other) { if (other.isEager) nest(); }

  public void reverse() {
    if (!isEager) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
