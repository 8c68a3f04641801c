// One flag makes the parent hold the very lock that the child needs.
// expect: wait-deadlock
package waits.flagpickssamelock;

public class FlagPicksSameLock {
  private final Object hot = new Object(), cold = new Object();
  private int n;

  public synchronized void migrate(boolean up) throws InterruptedException {
    Thread mover = new Thread(() -> { if (up) { synchronized (hot) { n++; } } }); // !
    mover.start();
    if (up) {
      synchronized (hot) { mover.join(); } // !
    } else {
      synchronized (cold) { mover.join(); }
    }
  }
}
