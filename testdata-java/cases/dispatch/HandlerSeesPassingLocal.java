// A handler sees a local that the block sets and then clears.
// expect: deadlock
package dispatch.handlerseespassinglocal;

public class HandlerSeesPassingLocal {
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
        open = part;
        part.work();
        open = null;
      } catch (RuntimeException failure) {
        if (open != null) open.abort();
      }
    }
  }

  public void back() { synchronized (part) { synchronized (lock) { n++; } } }
}
