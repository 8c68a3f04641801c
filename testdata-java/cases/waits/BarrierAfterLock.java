// Each party leaves the lock before it waits for the others.
// expect: none
package waits.barrierafterlock;

public class BarrierAfterLock {
  private final java.util.concurrent.CyclicBarrier round = new java.util.concurrent.CyclicBarrier(2);
  private int arrived;

  public void arrive() throws Exception {
    synchronized (this) { arrived++; }
    round.await();
    synchronized (this) { arrived--; }
    round.await();
  }
}
