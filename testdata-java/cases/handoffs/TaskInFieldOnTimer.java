// A task kept in a field is run by a Timer's thread.
// expect: none
package handoffs.taskinfieldontimer;

import android.os.SystemClock;
import androidx.annotation.UiThread;
import java.util.Timer;
import java.util.TimerTask;

public class TaskInFieldOnTimer {
  private final Timer timer = new Timer();

  private final TimerTask poll = new TimerTask() {
    @Override public void run() { SystemClock.sleep(20); }
  };

  @UiThread
  public void start() { timer.schedule(poll, 1000); }
}
