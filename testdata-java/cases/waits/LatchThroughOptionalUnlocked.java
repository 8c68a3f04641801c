// The signaller gets the latch with no lock.
// expect: none
package waits.latchthroughoptionalunlocked;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;

public class LatchThroughOptionalUnlocked {
  private final CountDownLatch replied = new CountDownLatch(1);

  public synchronized void call() throws InterruptedException { replied.await(); }

  private Optional<CountDownLatch> pending() { return Optional.of(replied); }

  public void onReply() { pending().get().countDown(); }
}
