// The thread wants the lock only after it has left.
// expect: none
package waits.workerlocksoncecountedout;

public class WorkerLocksOnceCountedOut {
  private static class Gate {
    private int open;
    synchronized void enter() { open++; }
    synchronized void leave() { open--; notifyAll(); }
    synchronized void drain() throws InterruptedException { while (open != 0) wait(); }
  }

  private final Gate gate = new Gate();

  private synchronized void publish() {}

  public synchronized void clear() throws InterruptedException { gate.drain(); }

  public void skip() { gate.enter(); gate.leave(); }

  public void flush(boolean isReady) {
    gate.enter();
    gate.leave();
    if (isReady) publish();
  }
}
