// The loop watches the clock.
// expect: none
package waits.pollsuntildeadline;

public class PollsUntilDeadline {
  private final Object commit = new Object();
  private final Object scheduler = new Object();
  private boolean isMerging = true;

  public void commit() throws InterruptedException {
    synchronized (commit) {
      synchronized (scheduler) {
        long end = System.nanoTime() + 1_000_000_000;
        while (isMerging && System.nanoTime() < end) scheduler.wait(250);
      }
    }
  }

  public void merge() {
    synchronized (commit) {}
    synchronized (scheduler) {
      isMerging = false;
      scheduler.notifyAll();
    }
  }
}
