// A small number in a large unit is a long timeout.
// expect: ui-blocking
package blocking.timeoutinhours;

import androidx.annotation.UiThread;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

public class TimeoutInHours {
  @UiThread
  public String title(Future<String> page) throws Exception {
    return page.get(1, TimeUnit.HOURS); // !
  }
}
