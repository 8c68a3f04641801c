// The thread sleeps after it has released the lock that onDraw wants.
// expect: none
package starvation.sleepsoutsidelock;

import android.graphics.Canvas;
import android.os.SystemClock;
import android.view.View;

public class SleepsOutsideLock extends View {
  private final Object frame = new Object();
  private int index;

  public void play() { new Thread(this::advance).start(); }

  private void advance() {
    synchronized (frame) { index++; }
    SystemClock.sleep(8000);
  }

  @Override protected void onDraw(Canvas canvas) { synchronized (frame) { index %= 60; } }
}
