// The signaller needs the lock to get the latch.
// expect: wait-deadlock
package waits.latchthroughoptional;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;

public class LatchThroughOptional {
  private final CountDownLatch replied = new CountDownLatch(1);

  public synchronized void call() throws InterruptedException { replied.await(); }

  private synchronized Optional<CountDownLatch> pending() { return Optional.of(replied); }

  public void onReply() { pending().get().countDown(); }
}
