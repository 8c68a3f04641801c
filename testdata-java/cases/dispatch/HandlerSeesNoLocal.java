// The local that the handler tests is never set.
// expect: none
package dispatch.handlerseesnolocal;

public class HandlerSeesNoLocal {
  static class Part {
    synchronized void abort() {}

    void work() {}
  }

  private final Object lock = new Object();
  private final Part part = new Part();
  private int n;

  public void run() {
    Part open = null;
    synchronized (lock) {
      try {
        n++;
        part.work();
        open = null;
      } catch (RuntimeException failure) {
        if (open != null) open.abort();
      }
    }
  }

  public void back() { synchronized (part) { synchronized (lock) { n++; } } }
}
