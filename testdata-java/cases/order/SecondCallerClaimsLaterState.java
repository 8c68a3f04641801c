// `second` can take the step from 1 while `reverse` is in the one from 0.
// expect: deadlock
package order.secondcallerclaimslaterstate;

import java.util.concurrent.atomic.AtomicInteger;

public class SecondCallerClaimsLaterState {
  private final Object a = new Object(), b = new Object();
  private final AtomicInteger state = new AtomicInteger();

  public void first() { if (state.compareAndSet(0, 1)) nest(); }

  public void second() { if (state.compareAndSet(1, 2)) nest(); }

  public void reverse() {
    if (state.compareAndSet(0, 1)) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
