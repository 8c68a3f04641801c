// Five seconds is the limit, and no finding.
// expect: none
package blocking.latchfiveseconds;

import androidx.annotation.MainThread;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

public class LatchFiveSeconds {
  @MainThread
  public boolean ready(CountDownLatch loaded) throws InterruptedException {
    return loaded.await(5, TimeUnit.SECONDS);
  }
}
