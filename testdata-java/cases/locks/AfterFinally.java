// The finally block is outside the synchronized block.
// expect: none
package locks.afterfinally;

public class AfterFinally {
  private final Object socket = new Object(), stats = new Object();
  private int requests, open;

  public void request(String text) {
    try {
      synchronized (socket) { open = Integer.parseInt(text); }
    } finally { count(); }
  }

  private void count() { synchronized (stats) { requests++; } }
  public int load() { synchronized (stats) { synchronized (socket) { return requests + open; } } }
}
