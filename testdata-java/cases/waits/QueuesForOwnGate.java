// The lock only lines up the threads that are not through the gate yet.
// expect: none
package waits.queuesforowngate;

public class QueuesForOwnGate {
  private static final class Gate {
    private boolean isHeld;

    synchronized void enter() throws InterruptedException {
      while (isHeld) wait();
      isHeld = true;
    }

    synchronized void leave() { isHeld = false; notifyAll(); }
  }

  private final Gate gate = new Gate();
  private int jobs;

  public void run(Runnable job) throws InterruptedException {
    synchronized (this) { gate.enter(); }
    try { job.run(); } finally { gate.leave(); }
  }
}
