// Each thread waits for the latch that the other counts down afterwards.
// expect: wait-deadlock
package waits.crossedlatches;

import java.util.concurrent.*;

public class CrossedLatches {
  private final CountDownLatch left = new CountDownLatch(1), right = new CountDownLatch(1);

  public void one() throws InterruptedException { left.await(); right.countDown(); } // !

  public void two() throws InterruptedException { right.await(); left.countDown(); } // !
}
