// A finally block runs while the enclosing lock is still held.
// expect: deadlock
package locks.infinally;

public class InFinally {
  private final Object socket = new Object(), stats = new Object();
  private int requests, open;

  public void request(String text) {
    synchronized (socket) {
      try { open = Integer.parseInt(text); } finally { count(); } // !
    }
  }

  private void count() { synchronized (stats) { requests++; } } // !
  public int load() { synchronized (stats) { synchronized (socket) { return requests + open; } } } // !
}
