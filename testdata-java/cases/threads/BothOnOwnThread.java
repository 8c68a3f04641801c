// Each order is taken only by the thread in the field.
// expect: none
package threads.bothonownthread;

public class BothOnOwnThread {
  private final Object a = new Object();
  private final Object b = new Object();
  private volatile Thread reader;

  public void attach(Thread thread) { reader = thread; }

  public void send() {
    if (Thread.currentThread() == reader) synchronized (a) { synchronized (b) {} }
  }

  public void receive() {
    if (reader == Thread.currentThread()) synchronized (b) { synchronized (a) {} }
  }
}
