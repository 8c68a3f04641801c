// Two locks are each held over one helper that sleeps, and each needs its own fix.
// expect: ui-starvation
// expect: ui-starvation
package starvation.twolocksoveronehelper;

import android.graphics.Canvas;
import android.os.SystemClock;
import android.view.View;

public class TwoLocksOverOneHelper extends View {
  private final Object frame = new Object(), sound = new Object();
  private int n;

  public void animate() { new Thread(() -> { synchronized (frame) { pause(); } }).start(); } // !

  public void play() { new Thread(() -> { synchronized (sound) { pause(); } }).start(); } // !

  private static void pause() { SystemClock.sleep(8000); }

  @Override protected void onDraw(Canvas canvas) {
    synchronized (frame) { n++; }
    synchronized (sound) { n--; }
  }
}
