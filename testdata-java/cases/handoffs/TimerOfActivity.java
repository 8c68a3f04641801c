// A count-down timer ticks on the thread that made it.
// expect: ui-io
package handoffs.timerofactivity;

import android.app.Activity;
import android.os.CountDownTimer;
import java.io.File;

public class TimerOfActivity extends Activity {
  @Override protected void onStart() {
    new CountDownTimer(1000, 100) {
      @Override public void onFinish() { new File("draft").delete(); } // !
    }.start();
  }
}
