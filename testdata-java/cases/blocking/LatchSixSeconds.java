// Six seconds is past the limit.
// expect: ui-blocking
package blocking.latchsixseconds;

import androidx.annotation.MainThread;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class LatchSixSeconds {
  @MainThread
  public boolean ready(CountDownLatch loaded) throws InterruptedException {
    return loaded.await(6, TimeUnit.SECONDS); // !
  }
}
