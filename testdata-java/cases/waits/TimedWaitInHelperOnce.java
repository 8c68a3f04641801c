// The helper waits once, and the thread goes on.
// expect: none
package waits.timedwaitinhelperonce;

public class TimedWaitInHelperOnce {
  private final Object commit = new Object();
  private boolean isMerged;

  private void pause() { try { wait(250); } catch (InterruptedException e) { throw new IllegalStateException(e); } }

  public void save() { synchronized (commit) { synchronized (this) { if (!isMerged) pause(); } } }

  public void merge() {
    synchronized (commit) {}
    synchronized (this) { isMerged = true; notifyAll(); }
  }
}
