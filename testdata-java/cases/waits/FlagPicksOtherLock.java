// Under either value of the flag, the parent holds the lock that the child does not need.
// expect: none
package waits.flagpicksotherlock;

public class FlagPicksOtherLock {
  private final Object hot = new Object(), cold = new Object();
  private int n;

  public synchronized void migrate(boolean up) throws InterruptedException {
    Thread mover = new Thread(() -> { if (up) { synchronized (hot) { n++; } } });
    mover.start();
    if (!up) {
      synchronized (hot) { mover.join(); }
    } else {
      synchronized (cold) { mover.join(); }
    }
  }
}
