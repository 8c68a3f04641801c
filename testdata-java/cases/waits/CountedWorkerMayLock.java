// A thread that is counted may want the lock, and no other can count it out.
// expect: wait-deadlock
package waits.countedworkermaylock;

public class CountedWorkerMayLock {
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
    if (isReady) publish();
    gate.leave();
  }
}
