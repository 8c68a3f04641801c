// The gate is private, but whoever gave the latch can open it.
// expect: none
package waits.privatepartwithgivenlatch;

import java.util.concurrent.CountDownLatch;

public class PrivatePartWithGivenLatch {
  public static class Gate {
    private final CountDownLatch latch;

    public Gate(CountDownLatch latch) { this.latch = latch; }

    public void await() throws InterruptedException { latch.await(); }

    public void open() { latch.countDown(); }
  }

  private final Gate gate;

  public PrivatePartWithGivenLatch(CountDownLatch latch) { gate = new Gate(latch); }

  public synchronized void use() throws InterruptedException { gate.await(); }

  public synchronized void ready() { gate.open(); }
}
