// The question only skips a wait that would be over.
// expect: wait-deadlock
package waits.waitsbecausenotready;

public class WaitsBecauseNotReady {
  static class Gate {
    private boolean isOpen;

    synchronized boolean isOpen() { return isOpen; }

    synchronized void await() throws InterruptedException {
      while (!isOpen) wait(); // !
    }

    synchronized void open() {
      isOpen = true;
      notifyAll();
    }
  }

  private final Gate gate = new Gate();

  public synchronized void use() throws InterruptedException {
    if (!gate.isOpen()) gate.await();
  }

  public synchronized void ready() { gate.open(); }
}
