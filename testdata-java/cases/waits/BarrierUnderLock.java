// The first party waits at the barrier with the lock that the second needs to get there.
// expect: wait-deadlock
package waits.barrierunderlock;

import java.util.concurrent.CyclicBarrier;

public class BarrierUnderLock {
  private final CyclicBarrier round = new CyclicBarrier(2);

  public synchronized void arrive() throws Exception { round.await(); } // !
}
