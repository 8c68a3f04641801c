// The threads of an array are joined under the lock that they need.
// expect: wait-deadlock
package waits.joinsarray;

public class JoinsArray {
  private long total;

  public long sum(int parts) throws InterruptedException {
    Thread[] workers = new Thread[parts];
    for (int i = 0; i < parts; i++) {
      workers[i] = new Thread(this::add);
      workers[i].start();
    }
    synchronized (this) {
      for (Thread worker : workers) worker.join(); // !
      return total;
    }
  }

  private synchronized void add() { total++; } // !
}
