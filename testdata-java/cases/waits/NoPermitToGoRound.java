// Neither side has a permit to begin with.
// expect: wait-deadlock
package waits.nopermittogoround;

import java.util.concurrent.Semaphore;

public class NoPermitToGoRound {
  private final Semaphore free = new Semaphore(0), used = new Semaphore(0);

  public void put() {
    free.acquireUninterruptibly(); // !
    used.release();
  }

  public void take() {
    used.acquireUninterruptibly(); // !
    free.release();
  }
}
