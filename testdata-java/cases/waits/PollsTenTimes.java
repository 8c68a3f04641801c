// The loop counts its turns.
// expect: none
package waits.pollstentimes;

public class PollsTenTimes {
  private final Object commit = new Object();
  private final Object scheduler = new Object();
  private boolean isMerging = true;

  public void commit() throws InterruptedException {
    synchronized (commit) {
      synchronized (scheduler) {
        for (int turn = 0; isMerging && turn < 10; turn++) scheduler.wait(250);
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
