// A task kept in a field is posted to the main looper.
// expect: ui-blocking
package handoffs.taskinfield;

import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import androidx.annotation.UiThread;
import java.util.TimerTask;

public class TaskInField {
  private final Handler main = new Handler(Looper.getMainLooper());

  private final TimerTask poll = new TimerTask() {
    @Override public void run() { SystemClock.sleep(20); } // !
  };

  @UiThread
  public void start() { main.postDelayed(poll, 1000); }
}
