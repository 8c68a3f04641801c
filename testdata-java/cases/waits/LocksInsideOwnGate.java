// The thread inside the gate needs the lock under which another waits for it.
// expect: wait-deadlock
package waits.locksinsideowngate;

public class LocksInsideOwnGate {
  private static final class Gate {
    private boolean isHeld;

    synchronized void enter() throws InterruptedException {
      while (isHeld) wait(); // !
      isHeld = true;
    }

    synchronized void leave() { isHeld = false; notifyAll(); }
  }

  private final Gate gate = new Gate();
  private int jobs;

  public void run(Runnable job) throws InterruptedException {
    synchronized (this) { gate.enter(); }
    try { job.run(); synchronized (this) { jobs++; } } finally { gate.leave(); }
  }
}
