// A Timer's thread runs beside the UI thread.
// expect: deadlock
package handoffs.timeragainstui;

import androidx.annotation.UiThread;
import java.util.Timer;
import java.util.TimerTask;

public class TimerAgainstUi {
  private final Object clock = new Object(), face = new Object();
  private int ticks;

  public void start(Timer timer) {
    timer.schedule(new TimerTask() {
      @Override public void run() { synchronized (clock) { synchronized (face) { ticks++; } } } // !
    }, 1000);
  }

  @UiThread
  public void draw() { synchronized (face) { synchronized (clock) { ticks = 0; } } } // !
}
