// One call that sleeps under two locks has one fix.
// expect: ui-starvation
package starvation.nestedlocksoveronehelper;

import android.graphics.Canvas;
import android.os.SystemClock;
import android.view.View;

public class NestedLocksOverOneHelper extends View {
  private final Object frame = new Object(), sound = new Object();
  private int n;

  public void play() { new Thread(this::advance).start(); }

  private void advance() {
    synchronized (frame) {
      synchronized (sound) { pause(); }
    }
  }

  private static void pause() { SystemClock.sleep(8000); }

  @Override protected void onDraw(Canvas canvas) {
    synchronized (frame) { n++; }
    synchronized (sound) { n--; }
  }
}
