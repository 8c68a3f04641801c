// The thread cannot end while the loop keeps its lock.
// expect: wait-deadlock
// known-miss: wait-deadlock only a truth or a count is polled
package limits.pollsthreadstate;

public class PollsThreadState {
  synchronized void work() {}

  public synchronized void run() throws InterruptedException {
    Thread worker = new Thread(this::work);
    worker.start();
    while (worker.getState() != Thread.State.TERMINATED) Thread.sleep(10);
  }
}
