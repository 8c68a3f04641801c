// `onOwn` and `reverse` need the same thread, but `anywhere` does not.
// expect: deadlock
package order.secondcalleronanythread;

public class SecondCallerOnAnyThread {
  private final Object a = new Object(), b = new Object();
  private Thread own;

  public void adopt(Thread thread) { own = thread; }

  public void onOwn() { if (Thread.currentThread() == own) nest(); }

  public void anywhere() { nest(); }

  public void reverse() {
    if (Thread.currentThread() == own) synchronized (b) { synchronized (a) {} }
  }

  private void nest() {
    synchronized (a) { synchronized (b) {} }
  }
}
