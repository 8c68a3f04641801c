// Constants decide these timeouts, and each is brief.
// expect: none
// flags: --confidence low
package blocking.convertedbrieftimeout;

import androidx.annotation.UiThread;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class ConvertedBriefTimeout {
  private static final long PATIENCE = TimeUnit.SECONDS.toMillis(2);

  @UiThread
  public void stop(Thread worker) throws InterruptedException { worker.join(PATIENCE); }

  @UiThread
  public void await(CountDownLatch latch) throws InterruptedException {
    latch.await(TimeUnit.SECONDS.toNanos(1), TimeUnit.NANOSECONDS);
  }
}
