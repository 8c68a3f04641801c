// The caller has the permit, so the helper never gets to start the task that gives one back.
// expect: self-deadlock
package itself.holdspermitaroundhandoff;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

public class HoldsPermitAroundHandOff {
  private final Semaphore turn = new Semaphore(1);

  public void flush(Executor pool) {
    turn.acquireUninterruptibly();
    try {
      send(pool);
    } finally {
      turn.release();
    }
  }

  private void send(Executor pool) {
    turn.acquireUninterruptibly(); // !
    pool.execute(() -> turn.release());
  }
}
