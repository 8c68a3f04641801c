// A large number in a small unit is a short timeout.
// expect: none
package blocking.timeoutinnanos;

import androidx.annotation.UiThread;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

public class TimeoutInNanos {
  @UiThread
  public String title(Future<String> page) throws Exception {
    return page.get(900_000_000, TimeUnit.NANOSECONDS);
  }
}
