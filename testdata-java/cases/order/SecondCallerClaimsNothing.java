// Only one of `close` and `reverse` gets past the atomic, but `flush` does not ask it.
// expect: deadlock
package order.secondcallerclaimsnothing;

import java.util.concurrent.atomic.AtomicBoolean;

public class SecondCallerClaimsNothing {
  private final Object a = new Object(), b = new Object();
  private final AtomicBoolean isClosed = new AtomicBoolean();

  public void close() { if (isClosed.compareAndSet(false, true)) nest(); }

  public void flush() { nest(); }

  public void reverse() {
    if (isClosed.compareAndSet(false, true)) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
