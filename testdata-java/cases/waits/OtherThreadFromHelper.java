// Of two threads from one helper, the one that is joined under the lock does not need it.
// expect: none
package waits.otherthreadfromhelper;

public class OtherThreadFromHelper {
  private final Object a = new Object(), b = new Object();

  private static Thread spawn(Object lock) {
    Thread thread = new Thread(() -> { synchronized (lock) {} });
    thread.start();
    return thread;
  }

  public void run() throws InterruptedException {
    Thread first = spawn(a), second = spawn(b);
    synchronized (a) { second.join(); }
    first.join();
  }
}
