// The thread wants the lock only where it was not counted in.
// expect: none
package waits.triedtocountitself;

public class TriedToCountItself {
  private final Object gate = new Object(), log = new Object();
  private int open;
  private boolean isClosed;

  private boolean tryEnter() {
    synchronized (gate) {
      if (isClosed) return false;
      open++;
      return true;
    }
  }

  private void leave() { synchronized (gate) { open--; gate.notifyAll(); } }

  public void work() {
    boolean isIn = tryEnter();
    if (!isIn) synchronized (log) {}
    if (isIn) leave();
  }

  public void close() throws InterruptedException {
    synchronized (log) { synchronized (gate) { isClosed = true; while (open > 0) gate.wait(); } }
  }
}
