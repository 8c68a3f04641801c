// The threads of an array are joined after the lock is released.
// expect: none
package waits.joinsarrayoutsidelock;

public class JoinsArrayOutsideLock {
  private long total;

  public long sum(int parts) throws InterruptedException {
    Thread[] workers = new Thread[parts];
    for (int i = 0; i < parts; i++) {
      workers[i] = new Thread(this::add);
      workers[i].start();
    }
    for (Thread worker : workers) worker.join();
    synchronized (this) {
      return total;
    }
  }

  private synchronized void add() { total++; }
}
