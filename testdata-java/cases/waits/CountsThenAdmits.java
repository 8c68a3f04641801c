// A job that waits to be admitted is counted already.
// expect: wait-deadlock
package waits.countsthenadmits;

public class CountsThenAdmits {
  private final Object counter = new Object();
  private int running;

  public void run(Runnable job) {
    synchronized (counter) { running++; }
    synchronized (this) { job.hashCode(); } // !
    try { job.run(); } finally { synchronized (counter) { running--; counter.notifyAll(); } }
  }

  public synchronized void drain() throws InterruptedException {
    synchronized (counter) { while (running > 0) counter.wait(); } // !
  }
}
