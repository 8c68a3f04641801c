// The wait has a timeout, but its loop has none.
// expect: wait-deadlock
package waits.pollswithoutend;

public class PollsWithoutEnd {
  private final Object commit = new Object();
  private final Object scheduler = new Object();
  private boolean isMerging = true;

  public void commit() throws InterruptedException {
    synchronized (commit) {
      synchronized (scheduler) {
        while (isMerging) scheduler.wait(250); // !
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
