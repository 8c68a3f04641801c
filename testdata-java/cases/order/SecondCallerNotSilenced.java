// The annotation on one caller does not speak for the other.
// expect: deadlock
package order.secondcallernotsilenced;

public class SecondCallerNotSilenced {
  private final Object a = new Object(), b = new Object();

  @interface SuppressLint { String[] value(); }

  @SuppressLint("deadlock")
  public void first() { nest(); }

  public void second() { nest(); }

  public void reverse() { synchronized (b) { synchronized (a) {} } }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
