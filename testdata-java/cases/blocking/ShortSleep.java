// A sleep on the UI thread is a finding, however short.
// expect: ui-blocking
package blocking.shortsleep;

import androidx.annotation.UiThread;
import java.util.concurrent.TimeUnit;

public class ShortSleep {
  @UiThread
  public void debounce() throws InterruptedException { TimeUnit.MILLISECONDS.sleep(1); } // !
}
