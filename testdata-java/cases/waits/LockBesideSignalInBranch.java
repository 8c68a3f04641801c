// The callee can signal without the lock.
// expect: none
package waits.lockbesidesignalinbranch;

public class LockBesideSignalInBranch {
  private final Object gate = new Object(), index = new Object();
  private boolean isDone;
  public volatile boolean isDue;

  private void finish() { synchronized (gate) { isDone = true; gate.notifyAll(); } }

  private void publish() { synchronized (index) {} }

  private void write() { if (isDue) { publish(); finish(); } else { finish(); } }

  public void flush() { write(); }

  public void clear() throws InterruptedException {
    synchronized (index) { synchronized (gate) { while (!isDone) gate.wait(); } }
  }
}
