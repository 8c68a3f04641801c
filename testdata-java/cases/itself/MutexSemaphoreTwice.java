// A one-permit semaphore is not re-entrant.
// expect: self-deadlock
package itself.mutexsemaphoretwice;

import java.util.concurrent.Semaphore;

public class MutexSemaphoreTwice {
  private final Semaphore mutex = new Semaphore(1);
  private int n;

  public void update() {
    mutex.acquireUninterruptibly();
    try { n++; log(); } finally { mutex.release(); } // !
  }

  private void log() {
    mutex.acquireUninterruptibly(); // !
    try { n--; } finally { mutex.release(); }
  }
}
