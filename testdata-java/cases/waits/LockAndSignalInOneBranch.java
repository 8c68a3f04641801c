// The callee's only signal comes after the lock.
// expect: wait-deadlock
package waits.lockandsignalinonebranch;

public class LockAndSignalInOneBranch {
  private final Object gate = new Object(), index = new Object();
  private boolean isDone;
  public volatile boolean isDue;

  private void finish() { synchronized (gate) { isDone = true; gate.notifyAll(); } }

  private void publish() { synchronized (index) {} }

  private void write() { if (isDue) { publish(); finish(); } }

  public void flush() { write(); }

  public void clear() throws InterruptedException {
    synchronized (index) { synchronized (gate) { while (!isDone) gate.wait(); } }
  }
}
