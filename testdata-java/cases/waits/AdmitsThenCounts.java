// A job that waits to be admitted is not counted yet.
// expect: none
package waits.admitsthencounts;

public class AdmitsThenCounts {
  private final Object counter = new Object();
  private int running;

  public void run(Runnable job) {
    synchronized (this) { synchronized (counter) { running++; } }
    try { job.run(); } finally { synchronized (counter) { running--; counter.notifyAll(); } }
  }

  public synchronized void drain() throws InterruptedException {
    synchronized (counter) { while (running > 0) counter.wait(); }
  }
}
