// A loop repeats the helper that waits, until the signaller has been there.
// expect: wait-deadlock
package waits.timedwaitinhelperofloop;

public class TimedWaitInHelperOfLoop {
  private final Object commit = new Object();
  private boolean isMerged;

  private void pause() { try { wait(250); } catch (InterruptedException e) { throw new IllegalStateException(e); } }

  public void save() { synchronized (commit) { synchronized (this) { while (!isMerged) pause(); } } }

  public void merge() {
    synchronized (commit) {}
    synchronized (this) { isMerged = true; notifyAll(); }
  }
}
