// A join of five seconds is within the limit.
// expect: none
package blocking.joinfiveseconds;

import androidx.annotation.UiThread;

public class JoinFiveSeconds {
  @UiThread
  public void stop(Thread decoder) throws InterruptedException { decoder.join(5000); }
}
