// A task posted to a view runs on the UI thread itself.
// expect: none
package handoffs.postagainstui;

import android.view.View;
import androidx.annotation.UiThread;
import java.util.TimerTask;

public class PostAgainstUi {
  private final Object clock = new Object(), face = new Object();
  private int ticks;

  public void start(View view) {
    view.postDelayed(new TimerTask() {
      @Override public void run() { synchronized (clock) { synchronized (face) { ticks++; } } }
    }, 1000);
  }

  @UiThread
  public void draw() { synchronized (face) { synchronized (clock) { ticks = 0; } } }
}
