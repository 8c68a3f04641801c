// Constants decide these timeouts, and each is long.
// expect: ui-blocking
// expect: ui-blocking
package blocking.convertedlongtimeout;

import androidx.annotation.UiThread;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class ConvertedLongTimeout {
  private static final long PATIENCE = TimeUnit.SECONDS.toMillis(30);
  private final Duration limit = Duration.ofMinutes(1);

  @UiThread
  public void stop(Thread worker) throws InterruptedException { worker.join(PATIENCE); } // !

  @UiThread
  public void await(CountDownLatch latch) throws InterruptedException {
    latch.await(limit.toMillis(), TimeUnit.MILLISECONDS); // !
  }
}
