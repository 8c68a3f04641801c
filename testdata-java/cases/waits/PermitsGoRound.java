// The permits of a bounded buffer are always on one side or the other.
// expect: none
package waits.permitsgoround;

import java.util.concurrent.Semaphore;

public class PermitsGoRound {
  private final Semaphore free = new Semaphore(4), used = new Semaphore(0);

  public void put() {
    free.acquireUninterruptibly();
    used.release();
  }

  public void take() {
    used.acquireUninterruptibly();
    free.release();
  }
}
