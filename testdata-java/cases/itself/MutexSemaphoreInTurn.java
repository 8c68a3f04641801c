// The one permit is released before it is taken again.
// expect: none
package itself.mutexsemaphoreinturn;

import java.util.concurrent.Semaphore;

public class MutexSemaphoreInTurn {
  private final Semaphore mutex = new Semaphore(1);
  private int n;

  public void update() {
    mutex.acquireUninterruptibly();
    try { n++; } finally { mutex.release(); }
    log();
  }

  private void log() {
    mutex.acquireUninterruptibly();
    try { n--; } finally { mutex.release(); }
  }
}
