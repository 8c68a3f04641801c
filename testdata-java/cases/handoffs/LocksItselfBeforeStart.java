// The constructor takes the worker's lock before any other thread has the worker.
// expect: none
package handoffs.locksitselfbeforestart;

public class LocksItselfBeforeStart {
  private final class Worker {
    Worker() {
      reset();
      new Thread(this::work).start();
    }

    private synchronized void reset() {}

    private synchronized void work() { done(); }
  }

  private Worker worker;

  public synchronized void start() { worker = new Worker(); }

  private synchronized void done() {}
}
