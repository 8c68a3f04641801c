// join(0) never times out.
// expect: ui-blocking
package blocking.joinzero;

import androidx.annotation.UiThread;

public class JoinZero {
  @UiThread
  public void stop(Thread decoder) throws InterruptedException { decoder.join(0); } // !
}
